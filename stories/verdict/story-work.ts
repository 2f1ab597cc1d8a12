import { RequestChains } from './request-chains.ts';

/** `play` includes `afterEach`. A `step` is also a call of Testing Library's that has not ended. */
export type WorkKind = 'timer' | 'request' | 'import' | 'play' | 'step';

/** A longer timer is for later, as one that hides a message is. */
const MAX_TIMER_MS = 1000;
/** A timer that is set again and again is a clock, once it has run for this long. */
const MAX_TICKING_MS = 300;
/** What a frame or a very short timer counts for in that. */
const LEAST_TICK_MS = 16;

interface Task {
  kind: WorkKind;
  label: string;
}

/** What one story has started and not ended yet. */
export class StoryWork {
  /** Goes up whenever something that is waited for starts or ends. */
  changes = 0;
  /** How many timers, frames and answers have come, also those that are not waited for. */
  ticks = 0;
  readonly requests: RequestChains;
  private readonly tasks = new Set<Task>();
  private readonly tickedFor = new Map<string, number>();

  constructor(countRenders: () => number) {
    this.requests = new RequestChains(countRenders);
  }

  /** The labels of what is pending. */
  list(...kinds: WorkKind[]): string[] {
    return [...this.tasks].filter(({ kind }) => kinds.includes(kind)).map(({ label }) => label);
  }

  has(...kinds: WorkKind[]): boolean {
    return this.list(...kinds).length > 0;
  }

  /** Returns the function that ends it. */
  begin(kind: WorkKind, label = ''): () => void {
    const task = { kind, label };
    this.tasks.add(task);
    this.changes++;
    return () => {
      if (this.tasks.delete(task)) this.changes++;
    };
  }

  /** Only a body that is text tells one request from another. */
  beginRequest(address: string, body: unknown): () => void {
    const noteAnswer = this.requests.noteRequest(address, typeof body === 'string' ? body : '');
    const end = this.begin('request', address);
    return () => {
      this.ticks++;
      noteAnswer();
      end();
    };
  }

  /** Starts to wait for one tick, unless it is too far off or a clock's. Returns how to end that. */
  beginTimer(callback: object, delay: number): ((hasFired: boolean) => void) | undefined {
    if (delay > MAX_TIMER_MS) return undefined;
    // Each render makes a new function, so its source tells that it is the same timer.
    const key = `${delay} ${callback}`;
    const getTime = () => this.tickedFor.get(key) ?? 0;
    if (getTime() >= MAX_TICKING_MS) return undefined;
    const end = this.begin('timer');
    return (hasFired) => {
      end();
      this.tickedFor.set(key, getTime() + (hasFired ? Math.max(delay, LEAST_TICK_MS) : 0));
    };
  }

  /** What repeated until now, such as a pause between the steps of `play`, starts afresh. */
  forgetRepeats(): void {
    this.tickedFor.clear();
    this.requests.forget();
  }
}
