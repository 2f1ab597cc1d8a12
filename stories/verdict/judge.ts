import type { StoryInfo } from '../../addons/api/preview/types.ts';
import type { PlayContext } from '../annotations.ts';
import { ignoresUncaught, type ListenForUncaught } from '../listen-for-uncaught.ts';
import { nextTurn, sleep, waitForRejections } from '../next-turn.ts';
import type { Renderer } from '../renderer.ts';
import { toErrorReport } from '../to-error-report.ts';
import { type Owner, setCurrentOwner } from './owner.ts';
import { StoryWork } from './story-work.ts';
import { waitForRest } from './wait-for-rest.ts';

/** For a `play` to notice that its story was left. */
const MAX_STOP_MS = 100;
const POLL_MS = 5;

/** What the page around a story does about the faults that outlast it. */
export interface JudgeHost {
  /** Resolves when the next story may start, with or without the end of this one's cleanups. */
  waitForCleanup(cleanup: Promise<unknown>, story: StoryInfo): Promise<unknown>;
  onCleanupError(error: unknown, story: StoryInfo): void;
  /** Takes an error from a timer or request of a story that was left. */
  onLateError(error: unknown, story: StoryInfo): void;
  /** A `play` goes on after its story was left. Only a new page can stop it. */
  replacePage(): Promise<unknown>;
  /** Runs once the story is at rest, and delays its end. */
  afterRest?(context: PlayContext): Promise<void>;
}

/** The mount that is judged. */
export interface Subject {
  story: StoryInfo;
  hasPlay: boolean;
  getRenderer(): Renderer | undefined;
  getContext(): PlayContext;
  onFault(error: unknown): void;
}

export type CreateJudge = (subject: Subject) => Judge;

const withNote = (error: unknown, note: string) =>
  new Error(`${toErrorReport(error).message}\n${note}`, { cause: error });

/** Finds the faults of one mount that it does not see itself. The page needs `watchPage`. */
export class Judge implements Owner {
  readonly work = new StoryWork(() => this.subject.getRenderer()?.countRenders?.() ?? 0);
  private readonly host: JudgeHost;
  private readonly subject: Subject;
  private stage: 'new' | 'shown' | 'stopping' | 'cleaning' | 'left' = 'new';
  /** What left the story's own decorators, and has not reached the root. */
  private readonly escaped = new Set<unknown>();
  private noteForPlay: ((error: unknown) => void) | undefined;
  private latestWait = 0;
  private isAtRest = false;
  private wasUsed = false;
  private hasBrokenPage = false;

  constructor(host: JudgeHost, subject: Subject) {
    this.host = host;
    this.subject = subject;
  }

  get isLeft(): boolean {
    return this.stage === 'left';
  }

  get refusesInput(): boolean {
    return this.stage === 'stopping' || (this.isLeft && this.subject.hasPlay);
  }

  /** Whether a person has pressed or typed in the story. What follows from that is not judged. */
  get isUsed(): boolean {
    return this.wasUsed;
  }

  begin(): void {
    this.stage = 'shown';
    setCurrentOwner(this);
  }

  noteUse(): void {
    this.wasUsed = true;
  }

  forgetUse(): void {
    this.wasUsed = false;
  }

  noteUncaught(error: unknown): void {
    const { story, onFault } = this.subject;
    if (ignoresUncaught(story.parameters) || this.stage === 'stopping') return;
    if (this.stage === 'cleaning') this.noteCleanupError(error);
    else if (this.isLeft) this.host.onLateError(error, story);
    else if (this.noteForPlay) this.noteForPlay(error);
    else if (!this.wasUsed) onFault(error);
  }

  readonly noteCleanupError = (error: unknown): void =>
    this.host.onCleanupError(error, this.subject.story);

  noteEscaped(error: unknown): void {
    this.escaped.add(error);
    if (this.isAtRest) void nextTurn().then(() => this.reportHidden());
  }

  noteBrokenPage(): void {
    this.hasBrokenPage = true;
  }

  /** The mount has seen the story's error itself. */
  forgetEscaped(): void {
    this.escaped.clear();
  }

  /** Runs `play`, which gets the uncaught errors meanwhile from the function that it is given. */
  async watchPlay(play: (listen: ListenForUncaught) => Promise<void>): Promise<void> {
    // A `play` that passes on a boundary's fallback is a test of that fallback.
    const expected = this.subject.hasPlay ? [...this.escaped] : [];
    const end = this.work.begin('play');
    await play((note) => {
      this.noteForPlay = note;
      return () => {
        this.noteForPlay = undefined;
      };
    }).finally(end);
    for (const error of expected) this.escaped.delete(error);
  }

  /**
   * Resolves when the story is at rest and its faults are reported, with what it still waits for.
   * The result is `undefined` if the story was left, or if a later call has taken over.
   */
  async waitForRest(): Promise<{ loading?: string } | undefined> {
    const wait = ++this.latestWait;
    const isWanted = () => wait === this.latestWait && this.stage === 'shown';
    const renderer = this.subject.getRenderer();
    this.isAtRest = false;
    const { loop, loading } = renderer ? await waitForRest(this.work, renderer, isWanted) : {};
    if (!isWanted()) return undefined;
    this.isAtRest = true;
    if (loop && !this.wasUsed && !ignoresUncaught(this.subject.story.parameters))
      this.subject.onFault(loop);
    this.reportHidden();
    if (this.host.afterRest) await this.host.afterRest(this.subject.getContext());
    return isWanted() ? { loading } : undefined;
  }

  /** Ends the story. Resolves when nothing of it can reach the next one. */
  async leave(cleanUp: () => Promise<unknown> | undefined, unmount: () => unknown): Promise<void> {
    const { host, subject, work } = this;
    const hasBegun = this.stage !== 'new';
    this.stage = work.has('play', 'step') ? 'stopping' : 'cleaning';
    const cleanup = cleanUp();
    if (cleanup) await host.waitForCleanup(cleanup, subject.story);
    try {
      await unmount();
    } catch (error) {
      this.noteCleanupError(error);
    }
    if (!hasBegun) return;
    await waitForRejections();
    for (let waited = 0; work.has('play', 'step') && waited < MAX_STOP_MS; waited += POLL_MS)
      await sleep(POLL_MS);
    if (this.hasBrokenPage || work.has('play', 'step')) await host.replacePage();
    this.stage = 'left';
    this.escaped.clear();
    setCurrentOwner(undefined);
  }

  /** Reports an error that a boundary keeps from the root. */
  private reportHidden(): void {
    const { story, getRenderer, onFault } = this.subject;
    const escaped = [...this.escaped];
    this.escaped.clear();
    if (this.stage !== 'shown' || this.wasUsed || ignoresUncaught(story.parameters)) return;
    const error = escaped.length
      ? withNote(escaped[0], "An error boundary in the project's decorators caught this.")
      : getRenderer()?.findShownError?.();
    if (error) onFault(error);
  }
}
