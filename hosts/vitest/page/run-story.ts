import { wantsCheck } from '../../../addons/a11y/check/wants-check.ts';
import type { PreparedStory } from '../../../stories/prepare-story.ts';
import type { SessionHost } from '../../../stories/protocol/session-host.ts';
import { StorySession, type StoryState } from '../../../stories/session/story-session.ts';
import type { StoryStage } from '../../../stories/session/story-stage.ts';
import { EMPTY_REPORT, type Outcome } from '../protocol.ts';

async function check({ info }: PreparedStory, state: StoryState): Promise<Outcome> {
  const { error, loading, reports, globals } = state;
  if (error) return { error };
  if (reports.some(({ type }) => type === EMPTY_REPORT)) return { isEmpty: true };
  const { a11y } = info.parameters;
  if (!wantsCheck(a11y, globals)) return { loading };
  return { loading, ...(await (await import('./check-a11y.ts')).checkA11y(a11y)) };
}

/** Shows one story, checks it, and unmounts it. */
export async function runStory(
  story: PreparedStory,
  stage: StoryStage,
  host: SessionHost,
): Promise<Outcome> {
  const session = new StorySession(stage, host);
  let outcome: Outcome;
  let error: Error | undefined;
  try {
    outcome = await check(story, await session.open(story));
  } finally {
    error = await session.close();
  }
  return error ? { error } : outcome;
}
