import type { ManagerState } from '../../../addons/api/manager/manager.ts';
import { once } from '../../../logger/once.ts';
import { computeHash } from './hash-entries.ts';
import type { LayoutState } from './layout.ts';
import type { ManagerConfig } from './manager-config.ts';
import type { StoryTree } from './story-tree.ts';

type Selection = Pick<ManagerState, 'storyId' | 'viewMode' | 'globals'>;

const hashes = new WeakMap<StoryTree, object>();

/** What the functions get: the parts of Storybook's state that say where the user is. */
const toState = (selection: Selection, layout: LayoutState, tree: StoryTree) => ({
  ...selection,
  path: selection.storyId ? `/${selection.viewMode}/${selection.storyId}` : '/',
  layout,
  selectedPanel: layout.selectedPanel,
  singleStory: layout.singleStory,
  get customQueryParams() {
    return Object.fromEntries(new URLSearchParams(location.search));
  },
  get index() {
    if (!hashes.has(tree)) hashes.set(tree, computeHash(tree));
    return hashes.get(tree);
  },
});

/** The layout once the project's `layoutCustomisations` have had the last word. */
export function customiseLayout(
  layout: LayoutState,
  functions: ManagerConfig['layoutCustomisations'],
  selection: Selection,
  tree: StoryTree,
): LayoutState {
  if (!functions) return layout;
  const state = toState(selection, layout, tree);
  const ask = (name: keyof typeof functions, shows: boolean) => {
    try {
      return !!(functions[name]?.(state, shows) ?? shows);
    } catch (error) {
      once.error(`previewkit: \`layoutCustomisations.${name}\` threw, so it is left out.`, error);
      return shows;
    }
  };
  return {
    ...layout,
    showNav: ask('showSidebar', layout.showNav) && !layout.singleStory,
    showPanel: ask('showPanel', layout.showPanel),
    showToolbar: ask('showToolbar', layout.showToolbar),
  };
}
