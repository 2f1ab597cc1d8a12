import type { Store } from '../../../../../addons/api/manager/store.ts';
import { toSlug } from '../../../../../stories/csf/ids.ts';
import type { SideOptions } from '../side.ts';
import type { Item, StorybookState } from '../state.ts';

type StoryName = string | { storyId: string; refId?: string };

const isLeaf = (item: Item | undefined) => item?.type === 'story' || item?.type === 'docs';

/** The part of Storybook's `api` that reads the index and moves through it. */
export function createStoriesApi({ navigation }: SideOptions, state: Store<StorybookState>) {
  const resolveStory = (id = ''): Item | undefined => {
    const { index } = state.get();
    return Object.hasOwn(index, id) ? index[id] : undefined;
  };
  const getCurrentStoryData = () => resolveStory(state.get().storyId);
  const listLeaves = (id: string): Item[] => {
    const item = resolveStory(id);
    return [...(item && isLeaf(item) ? [item] : []), ...(item?.children ?? []).flatMap(listLeaves)];
  };
  const storyId = (title: string, name?: string) =>
    toSlug(title) + (name ? `--${toSlug(name)}` : '');
  const select = (id: string | undefined) => void (id && navigation.select(id));

  function findLeaf(titleOrId: string | undefined, name?: string): Item | undefined {
    const { storyId: current = '', index } = state.get();
    const owner = titleOrId ?? current.split('--')[0] ?? '';
    const byId = name ? resolveStory(storyId(owner, name)) : listLeaves(owner)[0];
    // A component whose only story stands for it has no row of its own.
    const isOwned = (item: Item) =>
      ('title' in item && toSlug(item.title) === toSlug(owner)) || item.id.startsWith(`${owner}--`);
    return (
      byId ??
      (name ? undefined : listLeaves(toSlug(owner))[0]) ??
      Object.values(index).find((item) => isOwned(item) && (!name || item.name === name))
    );
  }

  function getParameters(story: StoryName, key?: string): unknown {
    const parameters = resolveStory(typeof story === 'string' ? story : story?.storyId)?.parameters;
    return parameters ? (key ? parameters[key] : parameters) : null;
  }

  return {
    storyId,
    resolveStory,
    getData: resolveStory,
    getCurrentStoryData,
    getParameters,
    getCurrentParameter: (key?: string) =>
      getParameters(state.get().storyId ?? '', key) ?? undefined,
    isPrepared: (id = state.get().storyId) => resolveStory(id)?.prepared ?? true,
    getIndex: () => ({ v: 5, entries: Object.fromEntries(navigation.state.get().catalog.entries) }),
    selectStory: (titleOrId?: string, name?: string) =>
      select((titleOrId || name) && findLeaf(titleOrId, name)?.id),
    selectFirstStory: () => select(Object.values(state.get().filteredIndex).find(isLeaf)?.id),
    jumpToStory: (step: 1 | -1) => select(navigation.findNeighbour(step)),
    jumpToComponent: (step: 1 | -1) => select(navigation.findNeighbour(step, 'component')),
    findLeafEntry: (_index: unknown, id: string) => findLeaf(id),
    resolveLeafEntry: (id: string) => findLeaf(id),
    findLeafStoryId: (_index: unknown, id: string) => findLeaf(id)?.id,
    findAllLeafStoryIds: (id: string) =>
      listLeaves(id).flatMap((item) => (item.type === 'story' ? item.id : [])),
    findSiblingStoryId(id: string, _index: unknown, step: 1 | -1, isByComponent: boolean) {
      const leaves = Object.values(state.get().filteredIndex).filter(isLeaf);
      const toGroup = (item?: Item) =>
        isByComponent && item && 'title' in item ? item.title : item?.id;
      const groups = [...new Set(leaves.map(toGroup))];
      const group = groups[groups.indexOf(toGroup(resolveStory(id))) + step];
      return leaves.find((item) => toGroup(item) === group)?.id;
    },
    // The workbench follows the index by itself.
    fetchIndex: async () => {},
    getRefs: () => state.get().refs,
  };
}
