import { useManagerState } from '../../../addons/api/manager/context.ts';
import { customiseLayout } from './customise-layout.ts';
import type { LayoutState } from './layout.ts';
import type { StoryTree } from './story-tree.ts';
import { useLayout, useManagerConfig } from './use-layout.ts';

/**
 * The layout for the selected entry.
 * @param showPanel What a docs page has in place of the layout's own.
 */
export function useShownLayout(tree: StoryTree, showPanel: boolean | undefined): LayoutState {
  const layout = useLayout();
  const functions = useManagerConfig().layoutCustomisations;
  const storyId = useManagerState('Workbench', (state) => state.storyId);
  const viewMode = useManagerState('Workbench', (state) => state.viewMode);
  // Only those functions read the globals, so no other project renders again for them.
  const globals = useManagerState('Workbench', (state) => functions && state.globals) ?? {};
  const shown = customiseLayout(layout, functions, { storyId, viewMode, globals }, tree);
  return { ...shown, showPanel: showPanel ?? shown.showPanel };
}
