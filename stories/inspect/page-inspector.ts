import { EVENT_ID } from '../../addons/actions/constants.ts';
import { cutText } from '../../addons/api/text.ts';
import { findRoots } from '../../addons/overlay/find-roots.ts';
import type { ChannelLike } from '../../channel/types.ts';
import type { DrivenPage, Driver, OpenStory } from '../capture/driven-page.ts';
import { passFrame } from '../capture/steady/real-time.ts';
import { finishAnimations } from '../capture/steady/settle.ts';
import { sleep } from '../next-turn.ts';
import { refuseNavigation } from '../page/refuse-navigation.ts';
import type { InspectRequest, PageInspection } from '../protocol/inspection.ts';
import { DEFAULT_SIZE, type Size } from '../protocol/session-host.ts';
import { toErrorReport } from '../to-error-report.ts';
import { checkRequest } from './check-request.ts';
import { checkStory } from './check-story.ts';
import { readBoxes } from './read-boxes.ts';
import { StoryLog } from './story-log.ts';

const MAX_INSPECTED_ERROR_LENGTH = 1500;
/** For a page that has loaded to start, and for a story's cleanups. */
const WAIT_MS = 10_000;

/** Without the dump of the page that Testing Library adds, since the tree says that in short. */
function describeError(error: unknown): string {
  const { name, message } = toErrorReport(error);
  const text = message.replace(/\s*(Here are the accessible roles:|Ignored nodes: ).*/s, '');
  return cutText(name === 'Error' ? text : `${name}: ${text}`, MAX_INSPECTED_ERROR_LENGTH);
}

const failAfter = (milliseconds: number, message: string) =>
  sleep(milliseconds).then(() => Promise.reject(new Error(message)));

/** An error that went unhandled during `play` is the cause of one of ours. */
const readStacks = (error: unknown) =>
  [error, error instanceof Error && error.cause]
    .flatMap((each) => (each ? (toErrorReport(each).stack ?? []) : []))
    .join('\n');

/** Opens one story as a person would see it, and reports on it. */
export class PageInspector implements PageInspection, Driver {
  private readonly log = new StoryLog();
  private readonly notes: string[] = [];
  private readonly starting: Promise<DrivenPage>;
  private onStart!: (page: Promise<DrivenPage>) => void;
  private request!: InspectRequest;
  private page: DrivenPage | undefined;
  private story: OpenStory | undefined;
  private error: string | undefined;
  private stack: string | undefined;
  private isInterrupted = false;

  constructor() {
    // The tab's last page may have written to these until it ended.
    for (const storage of [localStorage, sessionStorage]) storage.clear();
    this.starting = new Promise((resolve, reject) => {
      this.onStart = resolve;
      addEventListener('load', () =>
        failAfter(WAIT_MS, 'The page of the stories did not start.').catch(reject),
      );
    });
    // `load` gives the cause.
    this.starting.catch(() => {});
    refuseNavigation((url) => {
      // The dev server asks for a reload after some edits, and when it has bundled a package late.
      this.isInterrupted ||= url === location.href.replace(location.origin, '');
      this.error ??= `The story left the page, for ${url}`;
    });
  }

  start(channel: ChannelLike, page: Promise<DrivenPage>): void {
    channel.on(EVENT_ID, (payload) => this.log.addAction(payload));
    this.onStart(page);
  }

  async load(request: InspectRequest): Promise<Size> {
    this.request = request;
    const size = await this.attempt(async () => {
      this.page = await this.starting;
      const facts = await this.page.describe(request.storyId);
      this.notes.push(...checkRequest(request, facts));
      return facts.computeSize(request.globals ?? {});
    });
    return size ?? DEFAULT_SIZE;
  }

  async open(timeout: number): Promise<void> {
    const { page, request } = this;
    if (!page || this.error) return;
    await this.attempt(async () => {
      this.story = await Promise.race([
        page.open(request.storyId, request.globals ?? {}, request.args),
        failAfter(timeout, `The story did not end within ${timeout} ms.`),
      ]);
      if (this.story.error) throw this.story.error;
      if (this.story.loading) this.notes.push(`It was still loading: ${this.story.loading}`);
    });
  }

  async settle(): Promise<Size> {
    finishAnimations(findRoots());
    await passFrame();
    const { scrollWidth, scrollHeight } = document.documentElement;
    return {
      width: Math.max(scrollWidth, innerWidth),
      height: Math.max(scrollHeight, innerHeight),
    };
  }

  async finish(): ReturnType<PageInspection['finish']> {
    const { story, notes } = this;
    const measured = this.measure();
    const { violations, error, note } = await checkStory(this.error ? undefined : story);
    this.error ??= error;
    await this.attempt(async () => {
      const late = failAfter(WAIT_MS, `A cleanup did not end within ${WAIT_MS} ms.`);
      const closed = await Promise.race([story?.close(), late]);
      if (closed?.error) throw closed.error;
    });
    return {
      verdict: this.error === undefined ? 'passed' : 'failed',
      error: this.error,
      stack: this.stack,
      notes: note ? [...notes, note] : notes,
      ...this.log.read(),
      violations,
      ...measured,
      isInterrupted: this.isInterrupted,
    };
  }

  private measure() {
    const { selector } = this.request;
    if (!selector) return {};
    try {
      document.documentElement.matches(selector);
    } catch {
      return { misuse: `${JSON.stringify(selector)} is not a CSS selector.` };
    }
    return { boxes: readBoxes(selector, (element) => this.page?.nameComponent(element)) };
  }

  /** Keeps the first failure. */
  private async attempt<Result>(step: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await step();
    } catch (error) {
      if (this.error === undefined) this.stack = readStacks(error);
      this.error ??= describeError(error);
      return undefined;
    }
  }
}
