import * as events from '../../../channel/core-events.ts';
import type { ErrorReport } from '../../../channel/events.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { logger } from '../../../logger/logger.ts';
import type { Project } from '../../stories/annotations.ts';
import type { PreparedStory } from '../../stories/prepare-story.ts';
import type { Preview } from '../../stories/preview.ts';
import { CURRENT_STORY_WAS_SET, STORY_UNCHANGED } from '../../stories/storybook-events.ts';
import { toErrorReport } from '../../stories/to-error-report.ts';
import { type Catalog, PREVIEW_FRAME_NAME, type StoryEntry } from '../protocol.ts';
import { describeAbsence, describeError, describeProblem } from './describe-fault.ts';
import { exposePreview } from './expose-preview.ts';
import { applyLayout, showMode } from './layout.ts';
import type { ProjectModules } from './modules.ts';
import { type Notice, showNotice } from './notice.ts';
import { prepareEntry } from './prepare-entry.ts';

export interface StoryViewOptions {
  channel: ChannelLike;
  preview: Preview;
  project: Project;
  modules: ProjectModules;
  catalog: Catalog;
  /** Runs just before a story is shown. */
  onPrepare(story: PreparedStory): void;
}

const NOT_LOADED = 'The story could not be loaded';

/** The id that an address means. As in Storybook, it may give only the start of one, or `*`. */
function completeId({ entries }: Catalog, asked: string): string {
  if (entries.has(asked)) return asked;
  const start = asked === '*' ? '' : asked;
  return [...entries.keys()].find((id) => id.startsWith(start)) ?? asked;
}

/** Shows the selected story, or else the reason why it cannot be shown. */
export class StoryView {
  /** The files whose import failed, and whether anything on disk has changed since. */
  private readonly failed = new Map<string, 'failed' | 'may be mended'>();
  private readonly options: StoryViewOptions;
  private catalog: Catalog;
  private storyId: string | undefined;
  private shown: { entry: StoryEntry; exports: object; story: PreparedStory } | undefined;
  private latestRequest = 0;
  private removeNotice: (() => void) | undefined;

  constructor(options: StoryViewOptions) {
    this.options = options;
    this.catalog = options.catalog;
    let threw = false;
    const recover = () => {
      threw = false;
      this.notify(undefined);
    };
    const describe = (heading: string, error: ErrorReport) =>
      describeError(heading, this.shown?.entry.importPath ?? '', error);
    listen(options.channel, {
      [events.STORY_THREW_EXCEPTION]: (error) => {
        threw = true;
        this.notify(describe(`The story “${this.shown?.entry.name}” threw an error`, error));
      },
      [events.PLAY_FUNCTION_THREW_EXCEPTION]: (error) => {
        // The story's own error is the cause, and says more.
        if (threw) return;
        const heading = `The play function of “${this.shown?.entry.name}” failed`;
        this.notify({ ...describe(heading, error), detail: undefined, kind: 'banner' });
      },
      [events.STORY_RENDER_PHASE_CHANGED]: ({ newPhase }) => {
        if (newPhase === 'loading') recover();
      },
      // New args or globals, or an edit, can mend a story that threw.
      [events.STORY_RENDERED]: () => threw && recover(),
    });
    exposePreview({
      channel: options.channel,
      listIds: () => [...this.catalog.entries.keys()],
      loadStory: (id) => this.loadStory(id),
      getShown: () => this.shown?.story,
    });
  }

  /** The file of the selected story. */
  private get file(): string | undefined {
    return this.catalog.entries.get(this.storyId ?? '')?.importPath;
  }

  select(storyId: string | undefined): void {
    const { channel } = this.options;
    // A manager completes the id in its own address.
    const isFromAddress = !this.latestRequest && window.name !== PREVIEW_FRAME_NAME;
    const isUnchanged = storyId === this.storyId && !!this.shown;
    this.storyId = storyId && isFromAddress ? completeId(this.catalog, storyId) : storyId;
    if (storyId) channel.emit(CURRENT_STORY_WAS_SET, { storyId: this.storyId, viewMode: 'story' });
    if (isUnchanged) channel.emit(STORY_UNCHANGED, storyId);
    void this.refresh();
  }

  setCatalog(catalog: Catalog): void {
    this.catalog = catalog;
    // Until the manager has named a story, there is nothing to show or to miss.
    if (this.latestRequest) void this.refresh();
  }

  /** Shows the latest version of the selected story, unless that is the one on show. */
  async refresh(): Promise<void> {
    const { modules, channel } = this.options;
    const request = ++this.latestRequest;
    const entry = this.catalog.entries.get(this.storyId ?? '');
    if (entry?.type !== 'story') {
      this.fail(describeAbsence(this.catalog, this.storyId));
      return;
    }
    const file = entry.importPath;
    const known = this.catalog.problems.find(
      (each) => (each.file === file && !each.partial) || each.stops?.includes(file),
    );
    if (known) {
      this.fail(describeProblem(NOT_LOADED, known));
      return;
    }
    // A browser never tries a failed import again, so that takes a new page.
    if (this.failed.get(file) === 'may be mended') return location.reload();
    try {
      const exports = await modules.load(file).catch((error) => {
        if (!this.failed.has(file)) this.failed.set(file, 'failed');
        throw error;
      });
      if (request === this.latestRequest) this.show(entry, exports);
    } catch (error) {
      const problem = await modules.explain(file);
      if (request !== this.latestRequest) return;
      if (!problem) logger.error(`previewkit: ${file} could not be loaded.`, error);
      const report = toErrorReport(error);
      channel.emit(events.STORY_THREW_EXCEPTION, problem ? { name: 'Error', ...problem } : report);
      this.fail(
        problem ? describeProblem(NOT_LOADED, problem) : describeError(NOT_LOADED, file, report),
      );
    }
  }

  /** Notes that some file has changed on disk. */
  retry(): void {
    for (const file of this.failed.keys()) this.failed.set(file, 'may be mended');
    if (this.failed.has(this.file ?? '')) void this.refresh();
  }

  /** Shows a fault in a file that the selected story imports, which a hot update only logs. */
  async check(): Promise<void> {
    const { file, latestRequest } = this;
    const problem = file && this.shown && (await this.options.modules.explain(file));
    if (!problem || latestRequest !== this.latestRequest) return;
    this.failed.set(file, 'failed');
    this.fail(describeProblem(NOT_LOADED, problem));
  }

  private async loadStory(id: string): Promise<PreparedStory> {
    const { modules, project } = this.options;
    const entry = this.catalog.entries.get(id);
    if (entry?.type !== 'story') throw new Error(`previewkit: no story has the id "${id}".`);
    return prepareEntry(entry, await modules.load(entry.importPath), project);
  }

  private show(entry: StoryEntry, exports: Record<string, unknown>): void {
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
    void preview.clear(this.storyId);
    channel.emit(events.STORY_MISSING, this.storyId);
    this.notify(notice);
  }

  private notify(notice: Notice | undefined): void {
    this.removeNotice?.();
    this.removeNotice = notice && showNotice(notice);
    if (!notice || notice.kind === 'banner') showMode('main');
    else showMode(notice.kind === 'info' && !this.storyId ? 'nopreview' : 'errordisplay');
  }
}
