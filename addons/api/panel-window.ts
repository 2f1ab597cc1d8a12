import { getSharedState } from './shared-state.ts';

/** @internal */
declare module './shared-state.ts' {
  interface SharedStates {
    'panel-window': { current?: Window };
  }
}

const getState = () => getSharedState('panel-window', () => ({}));

/** Says which other window shows the panels, or that none does. */
export function setPanelWindow(view: Window | undefined): void {
  getState().current = view;
}

/**
 * The window that shows the panels. Their code runs in the page even when the dock has popped out,
 * but the clipboard and downloads belong to the window that the user is in.
 * @example
 * await getPanelWindow().navigator.clipboard.writeText(text);
 */
export const getPanelWindow = (): Window => getState().current ?? window;
