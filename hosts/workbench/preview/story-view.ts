import * as events from '../../../channel/core-events.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { logger } from '../../../logger/logger.ts';
import type { Project } from '../../../stories/annotations.ts';
import type { FrameworkRuntime } from '../../../stories/framework-runtime.ts';
import {
  describeAbsence,
  describeError,
  describeProblem,
} from '../../../stories/page/describe-fault.ts';
import { applyLayout } from '../../../stories/page/layout.ts';
import type { ProjectModules } from '../../../stories/page/modules.ts';
import type { Notice } from '../../../stories/page/notice.ts';
import { prepareEntry } from '../../../stories/page/prepare-entry.ts';
import type { PreparedStory } from '../../../stories/prepare-story.ts';
import type { Preview } from '../../../stories/preview.ts';
import {
  type Catalog,
  type DocsEntry,
  type IndexEntry,
  isStoryEntry,
  type StoryEntry,
} from '../../../stories/protocol/catalog.ts';
import { PREVIEW_FRAME_NAME } from '../../../stories/protocol/dev-server.ts';
import { CURRENT_STORY_WAS_SET, STORY_UNCHANGED } from '../../../stories/storybook-events.ts';
import { toErrorReport } from '../../../stories/to-error-report.ts';
import { createFollower } from '../browser/find-moved.ts';
import { announceFrame } from './docs/announce-frame.ts';
import type { DocsView } from './docs/docs-view.tsx';
import { followPropTypes } from './follow-prop-types.ts';
import { completeId } from './read-url-story.ts';
import { serveRecordings } from './record/serve-recordings.ts';
import { StoryNotices } from './story-notices.ts';
import type { AppliedEdits, Edits } from './watch-edits.ts';

/** The code of docs pages, which a story's page never loads. */
export interface DocsLoader {
  load(): Promise<{ DocsView: typeof DocsView }>;
  /** Storybook's theming module. @default none, where Storybook is not installed */
  loadTheming?(): Promise<object>;
}

export interface StoryViewOptions {
  docs?: DocsLoader;
  channel: ChannelLike;
  preview: Preview;
  framework: FrameworkRuntime;
  project: Project;
  modules: ProjectModules;
  catalog: Catalog;
  edits: Edits;
  /** Loads this page anew, and never resolves. */
  replacePage(): Promise<never>;
  /** Runs just before a story is shown. */
  onPrepare(story: PreparedStory): void;
}

type Exports = Record<string, unknown>;

const notLoaded = (entry: IndexEntry) =>
  `The ${entry.type === 'docs' ? 'page' : 'story'} could not be loaded`;

const listFiles = (entry: IndexEntry): string[] =>
  entry.type === 'docs' ? [entry.importPath, ...entry.storiesImports] : [entry.importPath];

/** Shows the selected story or docs page, or else the reason why it cannot be shown. */
export class StoryView {
  /** The files whose import failed, and whether anything on disk has changed since. */
  private readonly failed = new Map<string, 'failed' | 'may be mended'>();
  private readonly options: StoryViewOptions;
  private readonly followMove: ReturnType<typeof createFollower>;
  private readonly notices: StoryNotices;
  private catalog: Catalog;
  private storyId: string | undefined;
  private shown: { entry: StoryEntry; exports: object; story: PreparedStory } | undefined;
  /** For the docs page on show, its entries as text, and the exports of its files. */
  private shownPage: unknown[] | undefined;
  private docs: DocsView | undefined;
  /** The cleanups of what was on show, while those still run. */
  private leaving: Promise<unknown> | undefined;
  private latestRequest = 0;
  /** Whether a file has changed on disk since this page loaded. */
  private isAfterEdit = false;

  constructor(options: StoryViewOptions) {
    this.options = options;
    this.catalog = options.catalog;
    this.followMove = createFollower(options.catalog);
    options.edits.onApplied = (applied) => this.followEdit(applied);
    announceFrame();
    followPropTypes(options, {
      getStory: () => this.shown,
      getDocs: () => this.shownPage && this.docs,
    });
    serveRecordings({ ...options, getShown: () => this.shown });
    this.notices = new StoryNotices(options.channel, () => ({
      story: this.shown?.entry,
      isDocs: !!this.shownPage,
      hasSelection: !!this.storyId,
    }));
  }

  get selectedId(): string | undefined {
    return this.storyId;
  }

  get entries(): Catalog['entries'] {
    return this.catalog.entries;
  }

  get shownStory(): PreparedStory | undefined {
    return this.shown?.story;
  }

  private get entry(): IndexEntry | undefined {
    return this.catalog.entries.get(this.storyId ?? '');
  }

  select(storyId: string | undefined): void {
    const { channel } = this.options;
    // A manager completes the id in its own address.
    const isFromAddress = !this.latestRequest && window.name !== PREVIEW_FRAME_NAME;
    const isUnchanged = storyId === this.storyId && !!(this.shown ?? this.shownPage);
    this.storyId = storyId && isFromAddress ? completeId(this.catalog, storyId) : storyId;
    const viewMode = this.entry?.type ?? 'story';
    if (storyId) channel.emit(CURRENT_STORY_WAS_SET, { storyId: this.storyId, viewMode });
    if (isUnchanged) channel.emit(STORY_UNCHANGED, storyId);
    void this.refresh();
  }

  setCatalog(catalog: Catalog): void {
    const moved = this.followMove(this.storyId, this.catalog, catalog);
    if (moved && this.storyId) {
      this.options.preview.moveArgs(this.storyId, moved.id);
      this.storyId = moved.id;
    }
    this.catalog = catalog;
    // Until the manager has named a story, there is nothing to show or to miss.
    if (this.latestRequest) void this.refresh();
  }

  /** Shows the latest version of the selected story, unless that is the one on show. */
  async refresh(): Promise<void> {
    const { channel } = this.options;
    const request = ++this.latestRequest;
    const { entry } = this;
    if (!entry) {
      this.fail(describeAbsence(this.catalog, this.storyId));
      return;
    }
    const file = entry.importPath;
    const known = this.catalog.problems.find((each) =>
      listFiles(entry).some(
        (own) => (each.file === own && !each.partial) || each.stops?.includes(own),
      ),
    );
    if (known) {
      const notice = describeProblem(notLoaded(entry), known);
      this.fail(notice);
      // Rollup refuses an import by name from Vite's stand-in for a module of Node's.
      if (known.message.includes('__vite-browser-external'))
        await this.notices.traceNodeImport(notice, entry);
      return;
    }
    // A browser never tries a failed import again, so that takes a new page.
    const state = this.failed.get(file);
    if (state === 'may be mended' || (!state && this.options.edits.isStale()))
      return this.options.replacePage();
    try {
      const isLatest = () => request === this.latestRequest;
      if (entry.type === 'docs') await this.showPage(entry, isLatest);
      else await this.showStory(entry, isLatest);
    } catch (error) {
      const problem = await this.explain(entry);
      if (request !== this.latestRequest) return;
      // The error may be one that the browser kept from an older version of a file.
      if (!problem && this.isAfterEdit) return this.options.replacePage();
      if (!problem) logger.error(`previewkit: ${file} could not be loaded.`, error);
      const report = toErrorReport(error);
      channel.emit(events.STORY_THREW_EXCEPTION, problem ? { name: 'Error', ...problem } : report);
      const notice = problem
        ? describeProblem(notLoaded(entry), problem)
        : describeError(notLoaded(entry), file, report);
      this.fail(notice);
      if (!problem) await this.notices.traceNodeImport(notice, entry);
    }
  }

  /** Notes that some file has changed on disk. */
  retry(): void {
    this.isAfterEdit = true;
    for (const file of this.failed.keys()) this.failed.set(file, 'may be mended');
    if (this.failed.has(this.entry?.importPath ?? '')) void this.refresh();
  }

  /** Shows a fault in a file that the selected story imports, which a hot update only logs. */
  async check(): Promise<void> {
    const { entry, latestRequest } = this;
    const problem = entry && (this.shown ?? this.shownPage) && (await this.explain(entry));
    if (!problem || latestRequest !== this.latestRequest) return;
    this.failed.set(entry.importPath, 'failed');
    this.fail(describeProblem(notLoaded(entry), problem));
  }

  /** Fast Refresh changes what is on show without a word to the story, its verdict or its notice. */
  private async followEdit({ reaches, onlyRerun }: AppliedEdits): Promise<void> {
    const { entry } = this;
    const { edits, preview } = this.options;
    if (!entry || !listFiles(entry).some(reaches)) return;
    if (edits.isStale()) {
      await this.check();
      if (!this.failed.has(entry.importPath)) await this.refresh();
      return;
    }
    // A second mount would cut the first one's `play` short, and run it again.
    if (listFiles(entry).some(onlyRerun)) return;
    if (this.shown) preview.recheck();
    else if (this.shownPage && !this.docs?.outlastsEdit) {
      // It matches no page, so the page is shown anew.
      this.shownPage = [null];
      await this.refresh();
    }
  }

  private async explain(entry: IndexEntry) {
    return (await Promise.all(listFiles(entry).map(this.options.modules.explain))).find(Boolean);
  }

  private load(entry: IndexEntry): Promise<Exports[]> {
    const { modules } = this.options;
    return Promise.all(listFiles(entry).map((file) => modules.load(file))).catch((error) => {
      if (!this.failed.has(entry.importPath)) this.failed.set(entry.importPath, 'failed');
      throw error;
    });
  }

  private async showStory(entry: StoryEntry, isLatest: () => boolean): Promise<void> {
    const [exports] = await this.load(entry);
    if (!isLatest()) return;
    // Nothing else stops a `play` that a docs page has started.
    if (this.docs?.isPlaying) return this.options.replacePage();
    this.hidePage();
    if (this.leaving) await this.leaving;
    if (isLatest()) this.show(entry, exports as Exports);
  }

  private async showPage(entry: DocsEntry, isLatest: () => boolean): Promise<void> {
    const { docs, preview } = this.options;
    // The dev server is about to restart with the code for the project's first page.
    if (!docs) return;
    const [{ DocsView }, loaded] = await Promise.all([docs.load(), this.load(entry)]);
    const files = listFiles(entry);
    const stories = [...this.catalog.entries.values()]
      .filter(isStoryEntry)
      .filter(({ importPath, parent }) => !parent && files.includes(importPath));
    const parts = [JSON.stringify([entry, stories]), ...loaded];
    if (this.shownPage?.every((part, index) => part === parts[index])) return;
    this.docs ??= new DocsView({ ...this.options, loadTheming: docs.loadTheming });
    const exports = new Map(files.map((file, index) => [file, loaded[index] as Exports]));
    const page = await this.docs.complete({ entry, exports, stories });
    if (!isLatest()) return;
    if (this.docs.isPlaying) return this.options.replacePage();
    this.shown = undefined;
    await preview.makeWayFor(entry.id);
    if (!isLatest()) return;
    this.notices.show(undefined);
    document.title = `${entry.title} – ${entry.name}`;
    this.docs.show(page);
    this.shownPage = parts;
  }

  private hidePage(): void {
    if (!this.shownPage) return;
    this.shownPage = undefined;
    scrollTo({ top: 0, left: 0, behavior: 'instant' });
    this.leaving = this.docs?.hide()?.then(() => {
      this.leaving = undefined;
    });
  }

  async loadStory(id: string): Promise<PreparedStory> {
    const { modules, project } = this.options;
    const entry = this.catalog.entries.get(id);
    if (entry?.type !== 'story') throw new Error(`previewkit: no story has the id "${id}".`);
    return prepareEntry(entry, await modules.load(entry.importPath), project);
  }

  private show(entry: StoryEntry, exports: Exports): void {
    const { preview, project, onPrepare } = this.options;
    const { shown } = this;
    if (shown?.exports === exports && JSON.stringify(shown.entry) === JSON.stringify(entry)) return;
    const story = prepareEntry(entry, exports, project);
    this.shown = { entry, exports, story };
    if (shown && shown.entry.id !== entry.id) scrollTo({ top: 0, left: 0, behavior: 'instant' });
    applyLayout(story.info.parameters);
    document.title = `${entry.title} – ${entry.name}`;
    onPrepare(story);
    void preview.show(story);
  }

  private fail(notice: Notice): void {
    const { preview, channel } = this.options;
    this.shown = undefined;
    this.hidePage();
    void preview.clear(this.storyId);
    channel.emit(events.STORY_MISSING, this.storyId);
    this.notices.show(notice);
  }
}
