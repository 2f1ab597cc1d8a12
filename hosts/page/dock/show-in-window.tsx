import type { Manager } from '../../../addons/api/manager/manager.ts';
import { setPanelWindow } from '../../../addons/api/panel-window.ts';
import type { MountOptions } from '../types.ts';
import { createDockRoot } from './create-dock-root.ts';
import { getBlankDocument, noteWaitingWindow, releaseDockWindow } from './dock-window.ts';
import { leaveRows, takeRows } from './hand-over.ts';
import { focusDock, renderDock } from './render-dock.tsx';
import type { ShownDock } from './show-in-page.tsx';
import { showKeptRows } from './show-kept-rows.ts';
import { WindowDock } from './window-dock.tsx';

/** No event tells a page that a window which it opened has closed or reloaded. */
const CHECK_MS = 200;

interface Options {
  view: Window;
  manager: Manager;
  theme: MountOptions['theme'];
  /** Called when the window is gone, or is no longer this page's. */
  onLost(): void;
}

/**
 * Draws the dock in another window. Its code and rows stay in the page, so that window can close
 * or reload freely. Removing the dock from it leaves the rows there, for the next page.
 */
export function showInWindow({ view, manager, theme, onLost }: Options): ShownDock {
  function draw() {
    const owner = view.document;
    owner.title = `previewkit – ${document.title || location.host}`;
    owner.documentElement.lang = 'en';
    owner.querySelector('previewkit-dock')?.remove();
    const root = createDockRoot(owner, theme);
    const onReturn = () => {
      view.close();
      onLost();
    };
    const erase = renderDock(root, manager, <WindowDock onReturn={onReturn} />);
    focusDock(root);
    return { owner, root, erase };
  }

  takeRows(view, manager.api);
  setPanelWindow(view);
  let drawn = draw();

  const timer = setInterval(() => {
    const owner = getBlankDocument(view);
    if (owner === drawn.owner) {
      // Another page of the app has popped its dock out into the same window.
      if (!drawn.root.host.isConnected) onLost();
    } else if (!owner) {
      releaseDockWindow(view);
      onLost();
    } else if (owner.body) {
      drawn.erase();
      drawn = draw();
    }
  }, CHECK_MS);

  return {
    switchFocus: () => (view.document.hasFocus() ? window : view).focus(),
    remove() {
      clearInterval(timer);
      setPanelWindow(undefined);
      drawn.erase();
      const owner = getBlankDocument(view);
      if (!owner || owner.querySelector('previewkit-dock')) return;
      showKeptRows(createDockRoot(owner, theme), leaveRows(view, manager.api));
      noteWaitingWindow();
    },
  };
}
