import type { Globals } from '../../channel/events.ts';
import { applyLayout } from '../page/layout.ts';
import type { PreparedStory } from '../prepare-story.ts';
import type { Preview } from '../preview.ts';
import type { SessionHost } from '../protocol/session-host.ts';
import { STORY_FINISHED } from '../storybook-events.ts';
import { toError } from '../to-error-report.ts';
import { LOADING_REPORT } from '../verdict/loading-report.ts';
import { computeSize } from './compute-size.ts';
import { createJudgedPreview, type StoryStage } from './story-stage.ts';

/** What a story or an addon gave to `context.reporting.addReport`. */
export interface Report {
  type?: string;
  status?: string;
  result?: unknown;
}

/** A story at rest. */
export interface StoryState {
  /** The first fault, if it has failed. */
  error?: Error;
  /** What it was still waiting for. That does not fail it. */
  loading?: string;
  reports: Report[];
  globals: Globals;
}

/** One story with no person at it, from its first args and globals to its cleanup. */
export class StorySession {
  private readonly stage: StoryStage;
  private readonly host: SessionHost;
  private readonly preview: Preview;
  private readonly errors: Error[] = [];

  constructor(stage: StoryStage, host: SessionHost) {
    this.stage = stage;
    this.host = host;
    this.preview = createJudgedPreview(
      stage,
      {
        waitForCleanup(cleanup) {
          host.onStage('a cleanup that beforeEach returned');
          return cleanup;
        },
        onCleanupError: (cause) =>
          this.errors.push(new Error(`A cleanup threw: ${toError(cause).message}`, { cause })),
        onLateError: (error, { id }) => host.onStrayError(toError(error), id),
        replacePage: async () => host.retire(),
      },
      (error) => this.errors.push(toError(error)),
    );
  }

  /** Shows a story in the viewport that it asks for, and resolves when it is at rest. */
  async open(story: PreparedStory): Promise<StoryState> {
    const { preview } = this;
    await this.host.resize(computeSize(story, preview.globals));
    applyLayout(story.info.parameters);
    await preview.show(story);
    const given: (Report | undefined)[] =
      this.stage.channel.last(STORY_FINISHED)?.[0].reporters ?? [];
    const reports = given.filter((report) => !!report);
    // The caller makes its own check of accessibility, which honours `parameters.a11y.test`.
    const failed = reports.find(({ type, status }) => status === 'failed' && type !== 'a11y');
    const loading = reports.find(({ type }) => type === LOADING_REPORT);
    return {
      error: this.errors[0] ?? (failed && new Error(`The story's "${failed.type}" report failed.`)),
      loading: loading && String(loading.result),
      reports,
      globals: { ...preview.globals, ...story.storyGlobals },
    };
  }

  /** Unmounts the story. Resolves with the first error that it caused, its cleanups included. */
  async close(): Promise<Error | undefined> {
    await this.preview.close();
    return this.errors[0];
  }
}
