import {
  PLAY_PROGRESS,
  type PlayChange,
  type PlayFailure,
} from '../../../addons/api/play-events.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import type { StepRunner } from '../annotations.ts';
import { toPlayFailure } from './to-play-failure.ts';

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
  private stepCount = 0;
  private startedAt: number | undefined;
  private isOver = false;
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
    this.isOver = false;
    this.startedAt = performance.now();
    this.send({ type: 'started' });
  }

  pass(): void {
    this.end();
  }

  /** Only the first failure is told, since it is the cause of the others. */
  fail(error: unknown): void {
    if (!this.isOver) this.end(toPlayFailure(error));
  }

  /** Ends the reports, as a play function that was left can run on. */
  close(): void {
    this.isClosed = true;
  }

  /** A step runner that reports each step around `runStep`. */
  watchSteps(runStep: StepRunner): StepRunner {
    return async (label, play, context) => {
      const parent = [...this.openSteps].findLast(({ isPaused }) => !isPaused)?.id;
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

  private end(failure?: PlayFailure): void {
    const milliseconds =
      this.startedAt === undefined ? undefined : performance.now() - this.startedAt;
    this.send({ type: 'ended', failure, milliseconds });
    this.isOver = true;
  }

  private send(change: PlayChange): void {
    if (this.isOver || this.isClosed) return;
    this.channel.emit(PLAY_PROGRESS, { ...change, storyId: this.storyId });
  }
}
