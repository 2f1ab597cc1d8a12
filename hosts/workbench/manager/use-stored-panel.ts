import { useLayoutEffect, useState } from 'react';
import { useManagerScope } from '../../../addons/api/manager/context.ts';

/** Selects the panel that was stored, and reports each later choice. */
export function useStoredPanel(
  stored: string | undefined,
  update: (change: { selectedPanel?: string }) => void,
): void {
  const { state } = useManagerScope('useStoredPanel').manager;
  const [initial] = useState(stored);
  useLayoutEffect(() => {
    if (initial) state.set({ selectedPanel: initial });
    let last = state.get().selectedPanel;
    return state.subscribe(() => {
      const { selectedPanel } = state.get();
      if (selectedPanel !== last) update({ selectedPanel });
      last = selectedPanel;
    });
  }, [state, initial, update]);
}
