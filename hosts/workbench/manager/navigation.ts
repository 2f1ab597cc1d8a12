import type { Manager } from '../../../addons/api/manager/manager.ts';
import { createStore, type Store } from '../../../addons/api/manager/store.ts';
import { SET_CURRENT_STORY, UPDATE_GLOBALS } from '../../../channel/core-events.ts';
import type { Globals, ViewMode } from '../../../channel/events.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import type { Catalog } from '../../../stories/protocol/catalog.ts';
import { APPLY_URL_STATE, URL_STATE_CHANGED, type UrlReport } from '../address-protocol.ts';
import { createFollower } from '../browser/find-moved.ts';
import {
  DOCS_PREPARED,
  getPreviewUrl,
  NAVIGATE_URL,
  PREVIEW_READY,
  SELECT_STORY,
  SHOW_ANCHOR,
} from '../protocol.ts';
import { Address } from './address.ts';
import { isListed } from './filter/get-filter.ts';
import { getConfigStore } from './manager-config.ts';
import { mergeRefs, type RefState, watchRefs } from './refs/ref-catalogs.ts';
import { findRefByPrefix, getRefPreviewUrl, type ListedEntry, listRefs } from './refs/ref-ids.ts';
import { getSidebarConfig, isDocsMode } from './sidebar-config.ts';
import { computeTree, type StoryTree } from './story-tree.ts';

export interface NavigationState {
  /** The project's own, and after that what its refs list. */
  catalog: Catalog;
  refs: RefState[];
  tree: StoryTree;
}

type StoryLink = Partial<Record<'storyId' | 'kind' | 'title' | 'story' | 'name', string>>;

/** A link may spell a title or a name as an id does. */
const simplify = (text: string) => text.toLowerCase().replace(/[\s\p{P}]/gu, '');
const isLike = (text: string, other = '') => simplify(text) === simplify(other);

const getPath = (id: string, viewMode: ViewMode) => `/${viewMode}/${encodeURIComponent(id)}`;

export const getStoryUrl = (id: string, viewMode: ViewMode = 'story'): string =>
  `?path=${getPath(id, viewMode)}`;

function computeState(own: Catalog, refs: RefState[]): NavigationState {
  const catalog = mergeRefs(own, refs);
  const tree = computeTree(catalog.entries.values(), getSidebarConfig().showRoots, refs);
  return { catalog, refs, tree };
}

/** Sets the manager's index and selection, and keeps the address, the history and the preview in step. */
export class Navigation {
  readonly state: Store<NavigationState>;
  readonly address = new Address();
  readonly manager: Manager;
  private readonly channel: ChannelLike;
  private readonly followMove: ReturnType<typeof createFollower>;
  private ownCatalog: Catalog;
  /** Changes that a preview misses while it loads, and so that the address may not have yet. */
  private changedGlobals: Globals = {};

  constructor(manager: Manager, catalog: Catalog) {
    const channel = manager.api.getChannel();
    this.manager = manager;
    this.channel = channel;
    this.followMove = createFollower(catalog);
    this.ownCatalog = catalog;
    this.state = createStore(computeState(catalog, listRefs()));
    this.readAddress();
    if (listRefs().length) {
      watchRefs((refs) => {
        this.state.set(computeState(this.ownCatalog, refs));
        if (this.readAddress()) this.announce();
      });
    }
    let { showRoots } = getSidebarConfig();
    getConfigStore().subscribe(() => {
      if (showRoots === getSidebarConfig().showRoots) return;
      ({ showRoots } = getSidebarConfig());
      this.setCatalog(this.ownCatalog);
    });
    listen(channel, {
      [SET_CURRENT_STORY]: ({ storyId }) => this.select(storyId),
      [DOCS_PREPARED]: ({ id, parameters }) =>
        manager.state.set({ story: { id, parameters, args: {}, initialArgs: {}, argTypes: {} } }),
      [SELECT_STORY]: (link) => this.follow(link),
      [NAVIGATE_URL]: (url) => this.open(url),
      [UPDATE_GLOBALS]: ({ globals }) => Object.assign(this.changedGlobals, globals),
      [URL_STATE_CHANGED]: (report: UrlReport) => {
        const isCurrent = report.storyId === this.storyId;
        this.address.setValues(isCurrent ? report : { ...report, args: undefined });
      },
      [PREVIEW_READY]: () => {
        this.applyValues();
        if (Object.keys(this.changedGlobals).length)
          channel.emit(UPDATE_GLOBALS, { globals: this.changedGlobals });
        this.announce();
      },
    });
    window.addEventListener('popstate', () => {
      this.address.reread();
      this.changedGlobals = {};
      this.arrive({ withArgs: true });
    });
  }

  setCatalog(catalog: Catalog): void {
    const moved = this.followMove(this.storyId, this.ownCatalog, catalog);
    if (moved) this.address.replacePath(getPath(moved.id, moved.type));
    this.ownCatalog = catalog;
    this.state.set(computeState(catalog, this.state.get().refs));
    if (!this.readAddress()) return;
    if (moved) this.applyValues();
    this.announce();
  }

  readonly select = (wanted: string): void => {
    const storyId = this.toShown(wanted);
    if (storyId === this.storyId) return;
    this.setSelection(storyId);
    // The preview first: it has the more work to do.
    const viewMode = this.getViewMode(storyId);
    this.channel.emit(SET_CURRENT_STORY, { storyId, viewMode });
    this.address.push(getPath(storyId, viewMode));
    this.showAnchor();
  };

  /** What a link to another story keeps of this address: the globals, and the variants view. */
  readonly getLinkEnd = (): string =>
    (/&globals=[^&]*/.exec(this.address.values.get().query)?.[0] ?? '') +
    this.address.getVariantsEnd();

  /** The ref that an id belongs to, also while that is loading. */
  findRef(storyId = ''): RefState | undefined {
    const refId = this.ownCatalog.entries.has(storyId) ? undefined : findRefByPrefix(storyId)?.id;
    return this.state.get().refs.find(({ id }) => id === refId);
  }

  /** The address of an entry alone, with the args and globals in `query`. A ref gets none of those. */
  getPreviewUrl(entry: ListedEntry | undefined, query: string): string {
    const ref = this.findRef(entry?.id);
    return entry && ref
      ? getRefPreviewUrl(ref, entry)
      : getPreviewUrl(entry?.id, entry?.type) + query;
  }

  getViewMode(storyId = ''): ViewMode {
    return this.state.get().catalog.entries.get(storyId)?.type ?? 'story';
  }

  /** The story before or after the selected one, or the first story of such a component. */
  findNeighbour(step: 1 | -1, unit: 'story' | 'component' = 'story'): string | undefined {
    const { storyId } = this;
    const { catalog, tree } = this.state.get();
    const stories = [...tree.stories.values()].filter(
      ({ key }) => key === storyId || isListed(catalog, key),
    );
    const at = stories.findIndex(({ key }) => key === storyId);
    if (unit === 'story') return stories[at + step]?.key;
    const titles = [...new Set(stories.map(({ entry }) => entry?.title))];
    const title = titles[titles.indexOf(stories[at]?.entry?.title) + step];
    return stories.find(({ entry }) => entry?.title === title)?.key;
  }

  private get storyId(): string | undefined {
    return this.manager.state.get().storyId;
  }

  /** Where only docs pages are listed, a link to a story leads to the page of its component. */
  private toShown(id: string): string {
    const { entries } = this.state.get().catalog;
    const story: ListedEntry | undefined = entries.get(id);
    if (story?.type !== 'story' || !isDocsMode()) return id;
    const isItsPage = ({ type, title, refId }: ListedEntry) =>
      type === 'docs' && title === story.title && refId === story.refId;
    return [...entries.values()].find(isItsPage)?.id ?? id;
  }

  private setSelection(storyId: string | undefined): void {
    const index = this.state.get().catalog.entries;
    this.manager.state.set({ index, storyId, viewMode: this.getViewMode(storyId) });
  }

  private follow({ storyId, kind, title = kind, story, name = story }: StoryLink): void {
    const { catalog } = this.state.get();
    const component = title ?? catalog.entries.get(this.storyId ?? '')?.title;
    const refId = this.findRef(this.storyId)?.id;
    const target = [...catalog.entries.values()].find((entry: ListedEntry) =>
      storyId
        ? entry.id === storyId
        : entry.refId === refId &&
          isLike(entry.title, component) &&
          (!name || isLike(entry.name, name) || isLike(name, entry.exportName)),
    );
    if (target) this.select(target.id);
  }

  /** Follows `?path=/docs/ID#heading`, `/docs/ID` or `#heading`, with any args and globals. */
  private open(link: unknown): void {
    if (typeof link !== 'string') return;
    const { search, hash } = new URL(
      link.replace(/^\/(?=story\/|docs\/)/, '?path=/'),
      location.href,
    );
    const query = new URLSearchParams(search);
    if (!query.has('path')) return;
    this.address.pushLink(query, hash);
    if (query.has('globals')) this.changedGlobals = {};
    this.arrive({ withArgs: query.has('args') });
  }

  /** Shows what the address says, after it has changed. */
  private arrive({ withArgs }: { withArgs: boolean }): void {
    const isOther = this.readAddress();
    this.applyValues(withArgs);
    if (isOther) this.announce();
    else this.showAnchor();
  }

  private applyValues(withArgs = true): void {
    const { storyId } = this;
    const { args, globals } = this.address.getValues();
    const hasArgs = withArgs && this.getViewMode(storyId) === 'story';
    this.channel.emit(APPLY_URL_STATE, { storyId, args: hasArgs ? args : undefined, globals });
  }

  private announce(): void {
    const { storyId } = this;
    if (!storyId) return;
    this.channel.emit(SET_CURRENT_STORY, { storyId, viewMode: this.getViewMode(storyId) });
    this.showAnchor();
  }

  private showAnchor(): void {
    const pageId = this.storyId;
    if (this.getViewMode(pageId) === 'docs')
      this.channel.emit(SHOW_ANCHOR, location.hash.slice(1), { pageId, key: this.address.visit });
  }

  /** Takes the selection from the address, and says whether that changed it. */
  private readAddress(): boolean {
    const before = this.storyId;
    const { catalog, tree } = this.state.get();
    const path = new URLSearchParams(location.search).get('path') ?? '';
    const [, askedMode, asked] = /^\/(story|docs)\/(.+)/.exec(path) ?? [];
    const ids = [...tree.stories.keys()];
    // A link to a component, or to a docs page that it lacks, leads to its first entry.
    const prefix = `${asked?.replace(/--docs$/, '')}--`;
    const found = !asked
      ? (ids.find((id) => isListed(catalog, id)) ?? ids[0])
      : catalog.entries.has(asked)
        ? asked
        : (ids.find((id) => id.startsWith(prefix)) ?? asked);
    const storyId = found && this.toShown(found);
    const type = catalog.entries.get(storyId ?? '')?.type;
    if (storyId && type && (storyId !== asked || type !== askedMode))
      this.address.replacePath(getPath(storyId, type));
    this.setSelection(storyId);
    return storyId !== before;
  }
}
