import type { Browser } from '../../../server/browser/browser.ts';
import { BrowserEndedError } from '../../../server/browser/connection.ts';
import { isLeftPage, limitTime } from '../../../server/browser/page-calls.ts';
import { UserError } from '../../../server/system/user-error.ts';
import type {
  CssFacts,
  Each,
  ShotPlan,
  StoryPlan,
  Violation,
} from '../../../stories/protocol/capture.ts';
import type { StoryEntry } from '../../../stories/protocol/catalog.ts';
import { createFailedTake, type Take } from '../take.ts';
import { CapturePage, type MatchedStyles } from './capture-page.ts';
import type { SiteFiles } from './site-files.ts';

/** In pixels. Chromium cannot draw much more at once. */
const MAX_PICTURE_SIDE = 30_000;
const MAX_PICTURE_AREA = 60_000_000;
/** For our own steps, which a large page makes slow. It is also what a page gets to load. */
const LEAST_LIMIT_MS = 60_000;

/** What all tabs of one side share. */
export interface SiteContext {
  browser: Browser;
  files: SiteFiles;
  /** For messages, such as `the base`. */
  name: string;
  /** In milliseconds. */
  timeout: number;
  css?: CssFacts;
}

/** Shows the stories of one side, in as few pages as it can while none of them affects the next. */
export class StoryTab {
  readonly site: SiteContext;
  /**
   * Whether the last story left other traces than any story of its file did on a fresh page. It may
   * then have missed a step that is only done once on a page.
   */
  isInDoubt = false;
  private readonly traces = new Set<string>();
  private page: CapturePage | undefined;
  /** The story file that the page has loaded. There is none if the page is not fit for use. */
  private file: string | undefined;
  private shownCount = 0;
  private isOpen = false;

  constructor(site: SiteContext) {
    this.site = site;
  }

  /** Whether the story that is open, or else the next one, is the first on its page. */
  get isFresh(): boolean {
    return !this.file || this.shownCount === 0;
  }

  /** The next story gets a fresh page. */
  retire(): void {
    if (this.shownCount) this.file = undefined;
  }

  plan(entry: StoryEntry, each: Each[]): Promise<StoryPlan> {
    return this.attempt(
      () => this.prepare(entry, each),
      (error) => ({ shots: [], error }),
    );
  }

  /** Shows a story and reads it. It stays open, for questions, until `close`. */
  open(entry: StoryEntry, shot: ShotPlan): Promise<Take> {
    return this.attempt(async () => {
      const { error } = this.file === entry.importPath ? {} : await this.prepare(entry, []);
      if (error) return createFailedTake(error);
      const limit = this.site.timeout + shot.delay;
      await this.use((page) => page.show(entry.id, shot), 'The story', limit);
      this.isOpen = true;
      const state = await this.use((page) => page.call('read'));
      this.site.files.rename(state);
      const width = Math.min(state.width, MAX_PICTURE_SIDE);
      const height = Math.min(state.height, MAX_PICTURE_SIDE, Math.floor(MAX_PICTURE_AREA / width));
      const picture = await this.use((page) => page.takePicture({ width, height }, shot.size));
      return { ...state, width, height, picture };
    }, createFailedTake);
  }

  readMatchedStyles(index: number, hasParts: boolean): Promise<MatchedStyles | undefined> {
    // The story may have removed the element since.
    return this.use((page) => page.readMatchedStyles(index, hasParts).catch(() => undefined));
  }

  checkA11y(): Promise<Violation[] | string> {
    return this.attempt<Violation[] | string>(
      () => this.use((page) => page.call('checkA11y')),
      (error) => error,
    );
  }

  /** Resolves with the error of a cleanup, if there was one. */
  async close(): Promise<string | undefined> {
    if (!this.isOpen) return undefined;
    this.isOpen = false;
    return this.attempt(
      async () => {
        const left = await this.use((page) => page.call('close'), 'A cleanup', this.site.timeout);
        const { traces, file = '' } = this;
        if (!this.shownCount) traces.add(`${file} ${left.traces}`);
        this.isInDoubt = !traces.has(`${file} ${left.traces}`);
        this.shownCount++;
        if (left.isRetired) this.retire();
        return left.error;
      },
      (error) => error,
    );
  }

  private async prepare({ id, importPath }: StoryEntry, each: Each[]): Promise<StoryPlan> {
    const { site } = this;
    if (this.file !== importPath) {
      this.page ??= await CapturePage.open(site.browser);
      if (!(await this.use((page) => page.load(), 'Loading the page'))) {
        throw new UserError(
          `${site.name} cannot be compared: its page does not answer. If it is a site that another version of previewkit built, build it again with this one.`,
        );
      }
      site.css ??= await this.use((page) => page.call('readCssFacts'));
      this.file = importPath;
      this.shownCount = 0;
    }
    return this.use((page) => page.call('plan', id, each), "Loading the story's file");
  }

  /** Does a step on the page, and rejects if that takes too long. */
  private async use<Result>(
    step: (page: CapturePage) => Promise<Result>,
    what = 'Reading the page',
    limit = Math.max(this.site.timeout, LEAST_LIMIT_MS),
  ): Promise<Result> {
    const { page } = this;
    if (!page) throw new Error('The page has closed.');
    return limitTime(Promise.race([step(page), page.crashed]), what, limit);
  }

  /** After a failure the page may be blocked for good, so the whole tab is replaced. */
  private async attempt<Result>(run: () => Promise<Result>, onFailure: (error: string) => Result) {
    try {
      return await run();
    } catch (error) {
      if (error instanceof UserError || error instanceof BrowserEndedError) throw error;
      await this.page?.close();
      this.page = undefined;
      this.file = undefined;
      this.isOpen = false;
      return onFailure(
        isLeftPage(error as Error) ? 'The story left the page.' : (error as Error).message,
      );
    }
  }
}
