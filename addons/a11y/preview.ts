import type { AxeResults } from 'axe-core';
import {
  STORY_CHANGED,
  STORY_MISSING,
  STORY_PREPARED,
  STORY_RENDER_PHASE_CHANGED,
} from '../../channel/core-events.ts';
import { listen } from '../../channel/listen.ts';
import type { ChannelLike } from '../../channel/types.ts';
import { runAxe } from './check/run-axe.ts';
import { toFindings } from './check/to-findings.ts';
import { waitUntilStill } from './check/wait-until-still.ts';
import { watchRoute } from './check/watch-route.ts';
import { PARAM_KEY } from './constants.ts';
import { CHECK_ANSWERED, CHECK_REQUESTED, type CheckRequest, ROUTE_CHANGED } from './protocol.ts';

/** The id of the story that `mount()` makes of a page. */
const PAGE_ID = 'page';

/** What Storybook's own addon found, where a package has brought it in with its annotations. */
function findReported(channel: ChannelLike, storyId?: string): AxeResults | undefined {
  const [end] = channel.last('storyFinished') ?? [];
  const reports: { type?: string; result?: AxeResults }[] = end?.reporters ?? [];
  const result = reports.findLast((report) => report?.type === 'a11y')?.result;
  return end?.storyId === storyId && result?.violations && result.passes ? result : undefined;
}

/** Answers the panel's requests for a check. */
export function setup(channel: ChannelLike): () => void {
  // From this window's own event, since a rule's functions and elements do not cross the channel.
  const getStory = () => channel.last(STORY_PREPARED)?.[0];
  let latest: AbortController | undefined;
  let usedReport: AxeResults | undefined;
  const cancel = () => latest?.abort();

  async function check({ followsStory }: CheckRequest, signal: AbortSignal): Promise<AxeResults> {
    const story = getStory();
    const reported = findReported(channel, story?.id);
    const isNew = reported !== usedReport;
    usedReport = reported;
    if (reported && isNew && followsStory) return reported;
    await waitUntilStill(signal);
    signal.throwIfAborted();
    return runAxe(story?.parameters[PARAM_KEY] ?? {}, { wholePage: story?.id === PAGE_ID, signal });
  }

  async function answer(request: CheckRequest): Promise<void> {
    cancel();
    latest = new AbortController();
    const { signal } = latest;
    const outcome = await check(request, signal)
      .then((results) => ({ findings: toFindings(results) }))
      .catch((error) => ({ problem: String(error?.message ?? error) }));
    if (!signal.aborted) channel.emit(CHECK_ANSWERED, { id: request.id, ...outcome });
  }

  const teardowns = [
    cancel,
    watchRoute(() => getStory()?.id === PAGE_ID && channel.emit(ROUTE_CHANGED)),
    listen(channel, {
      [CHECK_REQUESTED]: answer,
      [STORY_CHANGED]: cancel,
      [STORY_MISSING]: cancel,
      [STORY_RENDER_PHASE_CHANGED]: ({ newPhase }) => newPhase === 'loading' && cancel(),
    }),
  ];
  return () => {
    for (const teardown of teardowns) teardown();
  };
}
