import { EVENT_ID } from '../../addons/actions/constants.ts';
import { findRoots } from '../../addons/overlay/find-roots.ts';
import type { ChannelLike } from '../../channel/types.ts';
import { sleep } from '../next-turn.ts';
import { refuseNavigation } from '../page/refuse-navigation.ts';
import type {
  Capture,
  ConsoleMessage,
  Each,
  Leftovers,
  PageState,
  ShotPlan,
  StoryPlan,
  Violation,
} from '../protocol/capture.ts';
import { toErrorReport } from '../to-error-report.ts';
import {
  DRIVEN_PAGE_VERSION,
  type DrivenPage,
  type Driver,
  type OpenStory,
} from './driven-page.ts';
import { PageStart } from './page-start.ts';
import { planShots } from './plan-shots.ts';
import { ActionLog } from './read/action-log.ts';
import { readCssFacts } from './read/css-facts.ts';
import { keepDrawings } from './read/read-content.ts';
import { ElementsReading } from './read/read-elements.ts';
import { StyleReader } from './read/style-reader.ts';
import { watchConsole } from './read/watch-console.ts';
import { fixClock } from './steady/clock.ts';
import { Frames } from './steady/frames.ts';
import { mask } from './steady/mask.ts';
import { fixRandom } from './steady/random.ts';
import { passFrame } from './steady/real-time.ts';
import { settle } from './steady/settle.ts';
import { Timers } from './steady/timers.ts';

const IGNORED = ['[data-diff="ignore"]', '[data-chromatic="ignore"]', '.chromatic-ignore'];

/** Each differs, so that a story's random ids are not those that its file made while it loaded. */
const SEEDS = { page: 1, file: 2e8, story: 3e9 };

const MAX_MESSAGES = 100;
/** For a page that has loaded to say that it can be driven. */
const START_MS = 10_000;

const describeError = (error: unknown) => toErrorReport(error).message;

/** What one story has done since it was opened. */
interface Visit {
  shot: ShotPlan;
  log: ActionLog;
  messages: ConsoleMessage[];
  unrest: string[];
  error?: string;
  story?: OpenStory;
  reading?: ElementsReading;
  unmask?(): void;
}

/** Opens stories in a page whose clock and random numbers are fixed, and reads what they show. */
export class PageCapture implements Capture, Driver {
  private readonly clock = fixClock();
  private readonly seed = fixRandom();
  private readonly timers = new Timers(this.clock);
  private readonly frames = new Frames(this.clock);
  /** What was logged while files loaded. It counts for each story, as it would on a fresh page. */
  private readonly earlyMessages: ConsoleMessage[] = [];
  private readonly started: Promise<void>;
  private onStart!: () => void;
  private starting!: Promise<DrivenPage>;
  private page: DrivenPage | undefined;
  private styleReader!: StyleReader;
  private pageStart: PageStart | undefined;
  private visit: Visit | undefined;

  constructor() {
    // The tab's last page may have written to these until it ended.
    for (const storage of [localStorage, sessionStorage]) storage.clear();
    this.seed(SEEDS.page);
    this.started = new Promise((resolve) => {
      this.onStart = resolve;
    });
    watchConsole(
      (message) => {
        const messages = this.visit?.messages ?? (this.pageStart ? [] : this.earlyMessages);
        if (messages.length < MAX_MESSAGES) messages.push(message);
      },
      ['error', 'warn'],
    );
    refuseNavigation((url) => {
      if (this.visit) this.visit.error ??= `The story left the page, for ${url}`;
    });
  }

  start(channel: ChannelLike, page: Promise<DrivenPage>): void {
    this.timers.install();
    this.frames.install();
    keepDrawings();
    this.styleReader = new StyleReader();
    channel.on(EVENT_ID, (payload) => this.visit?.log.add(payload));
    this.starting = page;
    // `plan` gives the cause.
    page.catch(() => {});
    this.onStart();
  }

  async isDriven(): Promise<boolean> {
    const loaded = new Promise((resolve) => {
      if (document.readyState === 'complete') resolve(undefined);
      else addEventListener('load', resolve);
    });
    await Promise.race([this.started, loaded.then(() => sleep(START_MS))]);
    if (!this.starting) return false;
    this.page = await this.starting.catch(() => undefined);
    this.seed(SEEDS.file);
    return !this.page || this.page.version <= DRIVEN_PAGE_VERSION;
  }

  readCssFacts() {
    return readCssFacts(this.styleReader.initial);
  }

  async plan(id: string, each: Each[]): Promise<StoryPlan> {
    try {
      return planShots(await (await this.starting).describe(id), each);
    } catch (error) {
      return { shots: [], error: describeError(error) };
    }
  }

  passFrame = passFrame;

  async open(id: string, shot: ShotPlan): Promise<void> {
    const visit: Visit = {
      shot,
      log: new ActionLog(),
      messages: [...this.earlyMessages],
      unrest: [],
    };
    this.visit = visit;
    this.pageStart ??= new PageStart();
    this.clock.reset();
    this.timers.forgetStory();
    this.seed(SEEDS.story);
    try {
      visit.story = await (await this.starting).open(id, shot.globals);
      if (visit.story.error) throw visit.story.error;
      // A selector that the browser refuses is this story's fault.
      document.body.matches([...IGNORED, ...shot.ignoreSelectors].join());
    } catch (error) {
      visit.error ??= describeError(error);
      visit.shot = { ...shot, ignoreSelectors: [] };
    }
    if (shot.delay) await sleep(shot.delay);
    await this.settle();
  }

  async settle(): Promise<void> {
    const visit = this.visit as Visit;
    const isLoading = !!visit.story?.loading;
    visit.unrest = await settle(this.timers, this.frames);
    if (isLoading) visit.unrest.push('it was still loading');
  }

  read(): PageState {
    const visit = this.visit as Visit;
    const { shot, story, log, messages, error, unrest } = visit;
    const reading = new ElementsReading({
      styleReader: this.styleReader,
      ignore: [...IGNORED, ...shot.ignoreSelectors].join(),
      nameComponent: (element) => this.page?.nameComponent(element),
    });
    visit.reading = reading;
    visit.unmask = mask(reading.ignored);
    const { elements, styles, text } = reading;
    const { scrollWidth, scrollHeight } = document.documentElement;
    const markup = () =>
      findRoots().map((root) => ('body' in root ? root.body?.outerHTML : root.innerHTML));
    return {
      width: Math.max(scrollWidth, innerWidth),
      height: Math.max(scrollHeight, innerHeight),
      elements,
      styles,
      text,
      actions: log.actions,
      messages,
      error,
      unrest,
      a11yInput: story?.a11y && JSON.stringify([story.a11y.settings, markup()]),
    };
  }

  getNode(index: number): Element | undefined {
    return this.visit?.reading?.nodes[index];
  }

  async checkA11y(): Promise<Violation[]> {
    const { story, reading } = this.visit as Visit;
    // axe needs timers.
    this.timers.mode = 'running';
    const found = (await story?.a11y?.check()) ?? [];
    this.timers.mode = 'frozen';
    return found
      .filter(({ element }) => !reading?.ignored.some((each) => element && each.contains(element)))
      .map(({ rule, help, element }) => ({
        rule,
        help,
        element: (element && reading?.nodes.indexOf(element)) ?? -1,
      }));
  }

  async close(): Promise<Leftovers> {
    const { story, unmask, error } = this.visit as Visit;
    unmask?.();
    this.timers.release();
    this.frames.release();
    const closed = await story?.close();
    this.visit = undefined;
    const start = this.pageStart as PageStart;
    return {
      // An error may have stopped a library that the next story needs.
      isRetired: !!(closed?.isRetired || closed?.error || error) || start.isLost,
      traces: start.restore(),
      error: closed?.error && describeError(closed.error),
    };
  }
}
