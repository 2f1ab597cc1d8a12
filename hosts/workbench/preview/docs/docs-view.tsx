import type { ElementType } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { adoptStyles } from '../../../../addons/api/adopt-styles.ts';
import { createStore } from '../../../../addons/api/manager/store.ts';
import { isObject, readField } from '../../../../addons/api/read-field.ts';
import type { ThemeVars } from '../../../../addons/api/theme-vars.ts';
import { Docs } from '../../../../addons/docs/page/docs.tsx';
import type { PageData } from '../../../../addons/docs/page-data.ts';
import { DOCS_CSS } from '../../../../addons/docs/styles/docs-css.ts';
import type { DocsHost, PageFile } from '../../../../addons/docs/types.ts';
import { FORCE_REMOUNT } from '../../../../channel/core-events.ts';
import type { ChannelLike } from '../../../../channel/types.ts';
import type { Project } from '../../../../stories/annotations.ts';
import { isFactory } from '../../../../stories/csf/read-story-export.ts';
import type { FrameworkRuntime, PrintSource } from '../../../../stories/framework-runtime.ts';
import { applyLayout } from '../../../../stories/page/layout.ts';
import { watchTheme } from '../../../../stories/page/watch-theme.ts';
import type { Preview } from '../../../../stories/preview.ts';
import { extractArgTypes } from '../../../../stories/prop-types/extract-arg-types.ts';
import { extractDescription } from '../../../../stories/prop-types/extract-description.ts';
import {
  type DocsEntry,
  getPageDataFile,
  isMdxEntry,
  type StoryEntry,
} from '../../../../stories/protocol/catalog.ts';
import { PREVIEW_FRAME_NAME } from '../../../../stories/protocol/dev-server.ts';
import { fetchJson } from '../../browser/fetch-json.ts';
import { watchPublishedTheme } from '../../browser/published-theme.ts';
import {
  DOCS_PREPARED,
  DOCS_RENDERED,
  NAVIGATE_URL,
  SHOW_ANCHOR,
  type Visit,
} from '../../protocol.ts';
import { connectPrinter } from './connect-printer.ts';
import { followGround } from './follow-ground.ts';
import { frameStory } from './frame-story.ts';
import { PageScroll } from './page-scroll.ts';
import { PageStories } from './page-stories.ts';
import { prepareFile } from './prepare-file.ts';
import { preparePrinting } from './prepare-printing.ts';
import { readLink } from './read-link.ts';
import { StoryGuard } from './story-guard.ts';

export interface DocsViewOptions {
  channel: ChannelLike;
  preview: Preview;
  framework: FrameworkRuntime;
  project: Project;
  loadTheming?(): Promise<object>;
}

/** A docs page with its modules loaded. */
export interface LoadedPage {
  entry: DocsEntry;
  /** The exports of its own file and of each of its `storiesImports`. */
  exports: ReadonlyMap<string, Record<string, unknown>>;
  /** The stories of those files. */
  stories: StoryEntry[];
}

type WholePage = LoadedPage & Pick<DocsHost, 'data' | 'theming'> & { printSource: PrintSource };

const fetchData = async (id: string): Promise<PageData> =>
  (await fetchJson<PageData | null>(getPageDataFile(id))) ?? { v: 1, files: {} };

/** Whether the project draws a part of the page itself, and so may use Storybook's components. */
function hasOwnMarkup({ entry, exports }: LoadedPage, project: Project): boolean {
  // A file of factories keeps its meta in each story.
  const metas = [...exports.values()]
    .flatMap((each) => Object.values(each))
    .map((each) => (isFactory(each, 'Story') ? each.meta.input : each))
    .filter(isObject);
  const draws = ({ parameters }: Pick<Project, 'parameters'>) =>
    ['page', 'container', 'components'].some((name) => parameters?.docs?.[name]);
  return isMdxEntry(entry) || [project, ...metas].some(draws);
}

/** Whether this document came by Back, Forward or a reload. */
const isReturnToDocument = () =>
  performance.getEntriesByType('navigation').some((each) => readField(each, 'type') !== 'navigate');

/** Shows one docs page at a time, in the place of the story. */
export class DocsView {
  private readonly options: DocsViewOptions;
  private readonly element = document.getElementById('storybook-docs') as HTMLElement;
  private readonly changes = createStore<{
    isDark: boolean;
    theme?: ThemeVars;
    typeUpdates: number;
  }>({ isDark: false, typeUpdates: 0 });
  private readonly scroll = new PageScroll(this.element);
  private readonly guard = new StoryGuard(this.element);
  private shown:
    | { page: WholePage; host: DocsHost; stories: PageStories; tearDown(): void }
    | undefined;
  private root: Root | undefined;
  private renders = 0;

  constructor(options: DocsViewOptions) {
    const { channel } = options;
    this.options = options;
    watchTheme((isDark) => this.changes.set({ isDark }));
    watchPublishedTheme((theme) => this.changes.set({ theme }));
    channel.on(SHOW_ANCHOR, () => this.arrive());
    channel.on(FORCE_REMOUNT, ({ storyId }) => {
      if (storyId === this.shown?.page.entry.id) this.show(this.shown.page);
    });
    if (window.name !== PREVIEW_FRAME_NAME) addEventListener('popstate', () => this.arrive(true));
    // On the document, so that it comes after the handlers of the page's own components.
    document.addEventListener('click', (event) => this.follow(event));
  }

  /** Loads the rest of what a page needs. */
  async complete(page: LoadedPage): Promise<WholePage> {
    const { project, framework, loadTheming } = this.options;
    const [printSource, data, theming] = await Promise.all([
      framework.loadSourcePrinter(),
      fetchData(page.entry.id),
      hasOwnMarkup(page, project) ? loadTheming?.() : undefined,
    ]);
    return { ...page, data, theming, printSource };
  }

  show(page: WholePage): void {
    const { channel } = this.options;
    const { entry } = page;
    const isSamePage = this.shown?.page.entry.id === entry.id;
    const { host, stories } = this.createHost(page);
    // An edit mounts every story anew, and the page must not collapse under the reader meanwhile.
    this.element.style.minHeight = isSamePage ? `${this.element.offsetHeight}px` : '';
    void this.shown?.stories.close();
    if (!isSamePage) this.scroll.leave();
    this.shown = { page, host, stories, tearDown: this.shown?.tearDown ?? this.setUp() };
    this.switchRoots(true);
    applyLayout({ layout: 'fullscreen' });
    const { parameters = {} } = host.attached[0]?.meta ?? host.projectAnnotations;
    channel.emit(DOCS_PREPARED, { id: entry.id, parameters });

    const onShown = () => {
      if (!isSamePage) this.arrive();
      setTimeout(() => this.element.style.removeProperty('min-height'), 500);
      channel.emit(DOCS_RENDERED, entry.id);
    };
    const content = isMdxEntry(entry) ? page.exports.get(entry.importPath)?.default : undefined;
    this.root ??= createRoot(this.element);
    this.root.render(
      <Docs key={this.renders++} host={host} content={content as ElementType} onShown={onShown} />,
    );
  }

  /** The files of the page on show. */
  get files(): string[] {
    return [...(this.shown?.page.exports.keys() ?? [])];
  }

  /** Brings the page's tables up to date with its components' props. Its stories stay mounted. */
  updateArgTypes(): void {
    if (!this.shown) return;
    const { page, host, stories } = this.shown;
    for (const [at, { file, prepared }] of this.prepareFiles(page).entries()) {
      const own = host.files[at] as PageFile;
      own.meta.argTypes = file.meta.argTypes;
      for (const [id, next] of prepared) {
        stories.updateArgTypes(next);
        const { argTypes, initialArgs } = stories.get(id).info;
        Object.assign(own.stories[id] ?? {}, { argTypes, initialArgs });
      }
    }
    this.changes.set({ typeUpdates: this.changes.get().typeUpdates + 1 });
  }

  get isPlaying(): boolean {
    return !!this.shown?.stories.listMounts().some(({ isPlaying }) => isPlaying);
  }

  /** Whether its stories stay true when Fast Refresh changes a component under them. */
  get outlastsEdit(): boolean {
    return !!this.shown?.stories.listMounts().every(({ outlastsEdit }) => outlastsEdit);
  }

  /** Removes the page. The promise resolves when the cleanups of its stories have run. */
  hide(): Promise<unknown> | undefined {
    const { shown } = this;
    if (!shown) return undefined;
    this.shown = undefined;
    this.scroll.leave();
    const cleanup = shown.stories.close();
    this.root?.unmount();
    this.root = undefined;
    shown.tearDown();
    this.switchRoots(false);
    return cleanup;
  }

  /** Starts what lasts from one page to the next. Returns the function that ends it. */
  private setUp(): () => void {
    const stops = [
      adoptStyles(document, DOCS_CSS),
      followGround(this.options.channel),
      preparePrinting({ page: this.element, getStories: () => this.shown?.stories }),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }

  private switchRoots(showsDocs: boolean): void {
    if (showsDocs) this.element.setAttribute('role', 'main');
    else this.element.removeAttribute('role');
    this.element.hidden = !showsDocs;
    document.getElementById('storybook-root')?.toggleAttribute('hidden', showsDocs);
  }

  private prepareFiles({ exports, stories: entries, data }: WholePage) {
    return [...exports].flatMap(([path, own]) => {
      const source = {
        entries: entries.filter(({ importPath }) => importPath === path),
        exports: own,
        texts: data.files[path],
      };
      return source.entries.length ? prepareFile(source, this.options.project) : [];
    });
  }

  private createHost(page: WholePage) {
    const { channel, project, preview, framework } = this.options;
    const { entry, data, theming, printSource } = page;
    const files = this.prepareFiles(page);
    const stories = new PageStories(new Map(files.flatMap(({ prepared }) => [...prepared])), {
      ...this.options,
      onChange: () => this.changes.set({}),
    });
    const all = files.map(({ file }) => file);
    const host: DocsHost = {
      channel,
      entry,
      data,
      theming,
      ...connectPrinter(framework, printSource, stories),
      projectAnnotations: project,
      files: all,
      attached: isMdxEntry(entry) ? all.slice(0, entry.tags.includes('attached-mdx') ? 1 : 0) : all,
      mountStory: ({ id }, element, options) => {
        if (options.autoplay) this.guard.allowFocus(element);
        return stories.mount(id, element, options);
      },
      frameStory: ({ id }, frame, keepsInitialArgs) =>
        frameStory(id, { channel, stories, guard: this.guard, frame, keepsInitialArgs }),
      getArgs: ({ id }) => stories.getArgs(id),
      getGlobals: (story) => (story ? stories.getGlobals(story.id) : preview.globals),
      isDark: () => this.changes.get().isDark,
      getWorkbenchTheme: () => this.changes.get().theme,
      subscribe: this.changes.subscribe,
      countTypeUpdates: () => this.changes.get().typeUpdates,
      extractArgTypes,
      extractDescription,
    };
    return { host, stories };
  }

  /** Scrolls to where the manager says, or with no manager to where the address says. */
  private arrive(isReturn = isReturnToDocument()): void {
    if (!this.shown) return;
    const [hash, visit] = (this.options.channel.last(SHOW_ANCHOR) ?? []) as [string?, Visit?];
    if (!visit) {
      const address = `${this.shown.page.entry.id} ${location.hash}`;
      this.scroll.arrive(address, hash ?? location.hash.slice(1), { isNew: !isReturn });
    } else if (visit.pageId === this.shown.page.entry.id) this.scroll.arrive(visit.key, hash ?? '');
    // The page that is meant has not loaded yet.
    else this.scroll.leave();
  }

  private follow(event: MouseEvent): void {
    const link = this.shown && readLink(event, this.shown.page.entry.id);
    if (!link) return;
    if (window.name === PREVIEW_FRAME_NAME) {
      event.preventDefault();
      this.options.channel.emit(NAVIGATE_URL, link);
    } else if (link.startsWith('#')) {
      event.preventDefault();
      history.pushState(history.state, '', link);
      this.arrive(false);
    }
  }
}
