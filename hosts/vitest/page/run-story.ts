import { assertSettings } from '../../../addons/a11y/check/assert-settings.ts';
import type { A11ySettings } from '../../../addons/a11y/types.ts';
import type { Channel } from '../../../channel/channel.ts';
import type { Globals } from '../../../channel/events.ts';
import { createReactRenderer } from '../../../frameworks/react/renderer.tsx';
import type { Project } from '../../../stories/annotations.ts';
import { applyLayout } from '../../../stories/page/layout.ts';
import type { PreparedStory } from '../../../stories/prepare-story.ts';
import { Preview } from '../../../stories/preview.ts';
import { computeSize } from '../../../stories/session/compute-size.ts';
import { STORY_FINISHED } from '../../../stories/storybook-events.ts';
import { toErrorReport } from '../../../stories/to-error-report.ts';
import { Judge, type JudgeHost } from '../../../stories/verdict/judge.ts';
import { LOADING_REPORT } from '../../../stories/verdict/loading-report.ts';
import { EMPTY_REPORT, type Outcome, type TestHost } from '../protocol.ts';

interface Report {
  type?: string;
  status?: string;
  result?: unknown;
}

export const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : Object.assign(new Error(), toErrorReport(thrown));

function wantsA11y(settings: A11ySettings | undefined, globals: Globals): boolean {
  assertSettings(settings);
  const { test = 'off', disable, manual } = settings ?? {};
  return test !== 'off' && !(disable || manual || globals.a11y?.manual);
}

/** What is left to say of a story that is at rest, and has thrown nothing. */
async function check(story: PreparedStory, globals: Globals, reports: Report[]): Promise<Outcome> {
  const find = (type: string) => reports.find((report) => report?.type === type);
  const failed = reports.find((report) => report?.status === 'failed' && report.type !== 'a11y');
  if (failed) return { error: new Error(`The story's "${failed.type}" report failed.`) };
  if (find(EMPTY_REPORT)) return { isEmpty: true };
  const loading = find(LOADING_REPORT)?.result as string | undefined;
  const { a11y } = story.info.parameters;
  if (!wantsA11y(a11y, globals)) return { loading };
  return { loading, ...(await (await import('./check-a11y.ts')).checkA11y(a11y)) };
}

/** Shows one story from its first args and globals, checks it, and unmounts it. */
export async function runStory(
  story: PreparedStory,
  project: Project,
  channel: Channel,
  host: TestHost,
): Promise<Outcome> {
  const errors: Error[] = [];
  const judgeHost: JudgeHost = {
    waitForCleanup(cleanup) {
      host.onStage('a cleanup that beforeEach returned');
      return cleanup;
    },
    onCleanupError: (cause) =>
      errors.push(new Error(`A cleanup threw: ${toError(cause).message}`, { cause })),
    onLateError: (error, { id }) => host.onStrayError(toError(error), id),
    replacePage: async () => host.retire(),
  };
  const preview = new Preview({
    channel,
    project,
    canvasElement: document.getElementById('storybook-root') as HTMLElement,
    createRenderer: createReactRenderer,
    createJudge: (subject) => new Judge(judgeHost, subject),
    onError: (error) => errors.push(toError(error)),
  });
  let outcome: Outcome = {};
  try {
    await host.resize(computeSize(story, preview.globals));
    applyLayout(story.info.parameters);
    await preview.show(story);
    const reports = channel.last(STORY_FINISHED)?.[0].reporters ?? [];
    const globals = { ...preview.globals, ...story.storyGlobals };
    if (!errors.length) outcome = await check(story, globals, reports);
  } finally {
    await preview.close();
  }
  return errors.length ? { error: errors[0] } : outcome;
}
