import { useLayoutEffect } from 'react';
import { useManagerScope } from '../../../addons/api/manager/context.ts';
import { getLayoutStore } from './layout.ts';

/** Keeps the manager's selected panel and the layout's the same. */
export function useSelectedPanel(): void {
  const { state } = useManagerScope('useSelectedPanel').manager;
  useLayoutEffect(() => {
    const layout = getLayoutStore();
    let agreed = state.get().selectedPanel;
    const followLayout = () => {
      const { selectedPanel } = layout.get();
      if (!selectedPanel || selectedPanel === agreed) return;
      agreed = selectedPanel;
      state.set({ selectedPanel });
    };
    const followManager = () => {
      const { selectedPanel } = state.get();
      if (selectedPanel === agreed) return;
      agreed = selectedPanel;
      layout.choose({ selectedPanel });
    };
    followLayout();
    const stops = [layout.subscribe(followLayout), state.subscribe(followManager)];
    return () => {
      for (const stop of stops) stop();
    };
  }, [state]);
}
