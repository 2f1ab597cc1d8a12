import type { Manager } from '../../../addons/api/manager/manager.ts';
import type { MountOptions } from '../types.ts';
import { openDockWindow, takeWaitingNote } from './dock-window.ts';
import { hasHandOver } from './hand-over.ts';
import { type ShownDock, showInPage } from './show-in-page.tsx';
import { showInWindow } from './show-in-window.tsx';

/** The window that an earlier page or mount in this tab left open, if it still is. */
function findWaitingWindow(): Window | undefined {
  const view = takeWaitingNote() ? openDockWindow() : undefined;
  if (!view || hasHandOver(view)) return view;
  // The user had closed or emptied it, and this one is of no use.
  view.close();
  return undefined;
}

/** Shows the dock, in the page or in its own window, and returns the function that removes it. */
export function openDock(manager: Manager, theme: MountOptions['theme']): () => void {
  let shown: ShownDock | undefined;
  let isInWindow = false;

  function remove(): void {
    shown?.remove();
    shown = undefined;
  }

  function show(view?: Window): void {
    remove();
    isInWindow = !!view;
    shown = view
      ? showInWindow({ view, manager, theme, onLost: () => show() })
      : showInPage(manager, theme, popOut);
  }

  function popOut(): boolean {
    const view = openDockWindow();
    if (view) show(view);
    view?.focus();
    return !!view;
  }

  const onPageHide = () => isInWindow && remove();
  // A page can come back from the browser's back/forward cache.
  const onPageShow = () => shown || show(findWaitingWindow());

  show(findWaitingWindow());
  window.addEventListener('pagehide', onPageHide);
  window.addEventListener('pageshow', onPageShow);
  manager.api.setAddonShortcut('previewkit', {
    label: 'Go to the dock and back',
    actionName: 'dock',
    defaultShortcut: ['alt', 'P'],
    action: () => shown?.switchFocus(),
  });
  return () => {
    window.removeEventListener('pagehide', onPageHide);
    window.removeEventListener('pageshow', onPageShow);
    remove();
  };
}
