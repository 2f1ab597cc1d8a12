import { createRef } from 'react';
import { getFocused } from '../../../addons/api/get-focused.ts';
import type { Manager } from '../../../addons/api/manager/manager.ts';
import type { MountOptions } from '../types.ts';
import { borrowFocus } from './borrow-focus.ts';
import { createDockRoot } from './create-dock-root.ts';
import { Dock, type DockHandle } from './dock.tsx';
import { keepEventsInside } from './keep-events-inside.ts';
import { focusDock, renderDock } from './render-dock.tsx';

/** The dock in one of its two places. */
export interface ShownDock {
  /** Moves the focus into the dock, or from there back to the page. */
  switchFocus(): void;
  remove(): void;
}

export function showInPage(
  manager: Manager,
  theme: MountOptions['theme'],
  onPopOut: () => boolean,
): ShownDock {
  const root = createDockRoot(document, theme);
  const handle = createRef<DockHandle>();
  const teardowns = [
    keepEventsInside(root),
    borrowFocus(root),
    renderDock(root, manager, <Dock handle={handle} onPopOut={onPopOut} />),
  ];
  let cameFrom: HTMLElement | null = null;
  return {
    switchFocus() {
      const focused = getFocused() as HTMLElement | null;
      if (root.activeElement) {
        cameFrom?.focus({ preventScroll: true });
        if (root.activeElement) focused?.blur();
        return;
      }
      cameFrom = focused;
      handle.current?.expand();
      // Under a native modal dialog the dock is inert, and only works in a window of its own.
      if (!focusDock(root)) handle.current?.popOut();
    },
    remove() {
      for (const teardown of teardowns) teardown();
    },
  };
}
