import { useEffect, useRef } from 'react';
import { useManagerScope } from '../../addons/api/manager/context.ts';

/** Calls `open` each time an addon asks, through `openPanel`, for the panels to be in view. */
export function usePanelRequests(open: () => void): void {
  const { state } = useManagerScope('usePanelRequests').manager;
  const latest = useRef(open);
  useEffect(() => {
    latest.current = open;
  });
  useEffect(() => {
    let seen = state.get().panelRequests;
    return state.subscribe(() => {
      if (seen === state.get().panelRequests) return;
      seen = state.get().panelRequests;
      latest.current();
    });
  }, [state]);
}
