import { createStore, type Store } from '../../../addons/api/manager/store.ts';
import { SET_CURRENT_STORY, UPDATE_GLOBALS } from '../../../channel/core-events.ts';
import type { Globals } from '../../../channel/events.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { type Catalog, PREVIEW_READY } from '../protocol.ts';
import { getManagerConfig } from './manager-config.ts';
import { computeTree, type StoryTree } from './story-tree.ts';

export interface NavigationState {
  catalog: Catalog;
  tree: StoryTree;
  storyId?: string;
}

/** What `linkTo` from Storybook's links addon emits. */
const SELECT_STORY = 'selectStory';
type StoryLink = Partial<Record<'storyId' | 'kind' | 'title' | 'story' | 'name', string>>;

/** A link may spell a title or a name as an id does. */
const simplify = (text: string) => text.toLowerCase().replace(/[\s\p{P}]/gu, '');
const isLike = (text: string, other = '') => simplify(text) === simplify(other);

export const getStoryUrl = (id: string): string => `?path=/story/${encodeURIComponent(id)}`;

const toTree = ({ entries }: Catalog) =>
  computeTree(entries.values(), getManagerConfig().sidebar?.showRoots);

/** Which story is selected. It keeps the address, the history and the preview in step with that. */
export class Navigation {
  readonly state: Store<NavigationState>;
  private readonly channel: ChannelLike;

  constructor(channel: ChannelLike, catalog: Catalog) {
    this.channel = channel;
    this.state = createStore<NavigationState>({ catalog, tree: toTree(catalog) });
    this.readAddress();
    const changedGlobals: Globals = {};
    listen(channel, {
      [SET_CURRENT_STORY]: ({ storyId }) => this.select(storyId),
      [SELECT_STORY]: (link) => this.follow(link),
      [UPDATE_GLOBALS]: ({ globals }) => Object.assign(changedGlobals, globals),
      [PREVIEW_READY]: () => {
        if (Object.keys(changedGlobals).length)
          channel.emit(UPDATE_GLOBALS, { globals: changedGlobals });
        this.announce();
      },
    });
    window.addEventListener('popstate', () => this.readAddress() && this.announce());
  }

  setCatalog(catalog: Catalog): void {
    const { catalog: before, storyId = '' } = this.state.get();
    const lost = !catalog.entries.has(storyId) && before.entries.get(storyId);
    // The selection follows a story whose title was edited.
    const moved =
      lost &&
      [...catalog.entries.values()].find(
        ({ importPath, exportName }) =>
          importPath === lost.importPath && exportName === lost.exportName,
      );
    if (moved) history.replaceState(null, '', getStoryUrl(moved.id));
    this.state.set({ catalog, tree: toTree(catalog) });
    if (this.readAddress()) this.announce();
  }

  readonly select = (storyId: string): void => {
    if (storyId === this.state.get().storyId) return;
    this.state.set({ storyId });
    // The preview first: it has the more work to do.
    this.announce();
    history.pushState(null, '', getStoryUrl(storyId));
  };

  /** The story before or after the selected one, or the first story of such a component. */
  findNeighbour(step: 1 | -1, unit: 'story' | 'component' = 'story'): string | undefined {
    const { tree, storyId } = this.state.get();
    const stories = [...tree.stories.values()];
    const at = stories.findIndex(({ key }) => key === storyId);
    if (unit === 'story') return stories[at + step]?.key;
    const titles = [...new Set(stories.map(({ entry }) => entry?.title))];
    const title = titles[titles.indexOf(stories[at]?.entry?.title) + step];
    return stories.find(({ entry }) => entry?.title === title)?.key;
  }

  private follow({ storyId, kind, title = kind, story, name = story }: StoryLink): void {
    const { catalog, storyId: current = '' } = this.state.get();
    const component = title ?? catalog.entries.get(current)?.title;
    const target = [...catalog.entries.values()].find((entry) =>
      storyId
        ? entry.id === storyId
        : isLike(entry.title, component) &&
          (!name || isLike(entry.name, name) || isLike(name, entry.exportName)),
    );
    if (target) this.select(target.id);
  }

  private announce(): void {
    const { storyId } = this.state.get();
    if (storyId) this.channel.emit(SET_CURRENT_STORY, { storyId, viewMode: 'story' });
  }

  /** Takes the selection from the address, and says whether that changed it. */
  private readAddress(): boolean {
    const { catalog, tree, storyId: before } = this.state.get();
    const query = new URLSearchParams(location.search);
    const asked = /^\/(?:story|docs)\/(.+)/.exec(query.get('path') ?? '')?.[1];
    const ids = [...tree.stories.keys()];
    // A link to a component, or to its docs page in Storybook, leads to its first story.
    const prefix = `${asked?.replace(/--docs$/, '')}--`;
    const storyId = !asked
      ? ids[0]
      : catalog.entries.has(asked)
        ? asked
        : (ids.find((id) => id.startsWith(prefix)) ?? asked);
    if (storyId && storyId !== asked) {
      query.delete('path');
      history.replaceState(null, '', getStoryUrl(storyId) + (query.size ? `&${query}` : ''));
    }
    this.state.set({ storyId });
    return storyId !== before;
  }
}
