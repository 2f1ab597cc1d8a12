import { PLAY_PROGRESS, type PlayChange } from '../../addons/api/play-events.ts';
import type { ChannelLike } from '../../channel/types.ts';
import { logger } from '../../logger/logger.ts';
import type { ExtendContext, StepRunner } from '../annotations.ts';
import type { CallLog } from './calls/call-log.ts';
import { toPlayFailure } from './to-play-failure.ts';

/** Loads the code that lists each call of `play`. Only a page with a Play panel has a use for it. */
export type LoadCallLog = () => Promise<{ CallLog: typeof CallLog }>;

interface OpenStep {
  id: number;
  /** Whether it has only just returned its promise, so that a step which starts now is beside it. */
  isPaused: boolean;
}

/** Tells the channel how one mount's `play` and its steps get on. */
export class PlayReporter {
  private readonly channel: ChannelLike;
  private readonly storyId: string;
  private readonly openSteps = new Set<OpenStep>();
  private calls: CallLog | undefined;
  private stepCount = 0;
  private startedAt: number | undefined;
  private milliseconds: number | undefined;
  private outcome: 'passed' | 'failed' | undefined;
  private isClosed = false;

  constructor(channel: ChannelLike, storyId: string) {
    this.channel = channel;
    this.storyId = storyId;
  }

  plan(): void {
    this.send({ type: 'planned' });
  }

  /** Also after a failure, since new args can mend a story that threw before it played. */
  start(): void {
    this.outcome = undefined;
    this.milliseconds = undefined;
    this.startedAt = performance.now();
    this.send({ type: 'started' });
    if (!this.isClosed) this.calls?.start();
  }

  /** The time that a story then takes to come to rest is not that of `play`. */
  stopClock(): void {
    if (this.startedAt === undefined) return;
    this.milliseconds ??=
      performance.now() - this.startedAt - (this.calls?.pausedMilliseconds ?? 0);
    this.calls?.stopPausing();
  }

  pass(): void {
    if (!this.outcome) this.end();
  }

  /** Only the first failure is told, since it is the cause of the others. It overrules a pass. */
  fail(error: unknown): void {
    if (this.outcome !== 'failed') this.end({ error });
  }

  /** Ends the reports, as a play function that was left can run on. */
  close(): void {
    this.isClosed = true;
    this.calls?.close();
  }

  /** Takes out of a text what `play` has typed into password fields. */
  readonly hidePasswords = (text: string): string => this.calls?.hidePasswords(text) ?? text;

  /** Has the calls of `play` listed, those of the `canvas` and `userEvent` from `extend` too. */
  watchCalls(extend: ExtendContext | undefined, load: LoadCallLog): ExtendContext {
    return async (context, plays) => {
      const [fields = {}, module] = await Promise.all([
        extend?.(context, plays),
        load().catch((error) =>
          logger.warn('previewkit: the calls of play are not listed.', error),
        ),
      ]);
      if (!module || this.isClosed) return fields;
      this.calls = new module.CallLog({
        channel: this.channel,
        storyId: this.storyId,
        canvasElement: context.canvasElement,
        getPlace: () => ({ parent: this.findParent(), stepsBefore: this.stepCount }),
      });
      return this.calls.watchFields(fields);
    };
  }

  /** A step runner that reports each step around `runStep`. */
  watchSteps(runStep: StepRunner): StepRunner {
    return async (label, play, context) => {
      const parent = this.findParent();
      const step = { id: ++this.stepCount, isPaused: false };
      this.openSteps.add(step);
      this.send({ type: 'step-started', id: step.id, parent, label: String(label) });
      // Queued first, so that it comes before the step's own code goes on.
      void Promise.resolve().then(() => {
        step.isPaused = false;
      });
      let failed = true;
      try {
        const running = runStep(label, play, context);
        step.isPaused = true;
        await running;
        failed = false;
      } finally {
        this.openSteps.delete(step);
        this.send({ type: 'step-ended', id: step.id, failed });
      }
    };
  }

  private findParent(): number | undefined {
    return [...this.openSteps].findLast(({ isPaused }) => !isPaused)?.id;
  }

  private end(thrown?: { error: unknown }): void {
    this.stopClock();
    if (!this.isClosed) this.calls?.end(thrown);
    const failure = thrown && toPlayFailure(thrown.error, this.hidePasswords);
    this.outcome = undefined;
    this.send({ type: 'ended', failure, milliseconds: this.milliseconds });
    this.outcome = failure ? 'failed' : 'passed';
  }

  private send(change: PlayChange): void {
    if (this.outcome || this.isClosed) return;
    this.channel.emit(PLAY_PROGRESS, { ...change, storyId: this.storyId });
  }
}
