import { useLayoutEffect } from 'react';
import { useManagerScope } from '../../../addons/api/manager/context.ts';
import { useChannel } from '../../../addons/api/manager/hooks.ts';
import type { ViewMode } from '../../../channel/events.ts';
import { DOCS_PREPARED } from '../protocol.ts';

/** Tells panels and tools whether a story or a docs page shows, and gives them a page's parameters. */
export function useViewMode(viewMode: ViewMode): void {
  const { state } = useManagerScope('useViewMode').manager;
  useLayoutEffect(() => state.set({ viewMode }), [state, viewMode]);
  useChannel({
    [DOCS_PREPARED]: ({ id, parameters }) =>
      state.set({ story: { id, parameters, args: {}, initialArgs: {}, argTypes: {} } }),
  });
}
