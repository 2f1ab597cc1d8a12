import { availableParallelism } from 'node:os';
import { BrowserEndedError } from '../../server/browser/connection.ts';
import { findFastestChromium } from '../../server/browser/find-chromium.ts';
import { UserError } from '../../server/system/user-error.ts';
import {
  DIFF_REPORT_VERSION,
  type DiffReport,
  type StoryDiff,
} from '../../stories/protocol/diff-report.ts';
import { prepareSides } from './prepare/prepare-sides.ts';
import { type ListedStory, listStories } from './run/list-stories.ts';
import { PictureStore } from './run/picture-store.ts';
import { groupByFile, selectStories } from './run/select-stories.ts';
import { type Browsers, startBrowsers } from './run/start-browsers.ts';
import { type Result, type RunContext, StoryComparer } from './run/story-comparer.ts';
import type { TabPair } from './run/tab-pair.ts';
import type { Sides } from './sides/types.ts';
import { computeReach } from './site/compute-reach.ts';
import { describeLateEdits } from './site/describe-late-edits.ts';
import type { CompareProgress, CompareRequest } from './types.ts';

/** Each has two pages. More would only wait for this process. */
const MAX_PAIRS = 8;

const NOT_REACHED: Result = {
  status: 'skipped',
  reason: 'The change cannot reach it.',
  causes: [],
  shots: [],
};

async function compareStories(
  sides: Sides,
  browsers: Browsers,
  request: CompareRequest,
  progress: CompareProgress,
): Promise<StoryDiff[]> {
  const { all, each, picturesDir, timeout } = request;
  const stories = selectStories(listStories(sides), request);
  const reach = computeReach(sides.base, sides.head, sides.edits);
  const context: RunContext = {
    reach,
    each,
    pictures: new PictureStore(picturesDir),
  };
  const isCompared = ({ file, entries, problems }: ListedStory) =>
    all ||
    reach.isReached(file) ||
    problems.head ||
    entries.base?.importPath !== entries.head?.importPath;
  const compared = stories.filter(isCompared);
  // The longest first, so that no pair is left with much to do at the end.
  const files = groupByFile(compared).sort((one, other) => other.length - one.length);
  const results = new Map<ListedStory, Result>();

  async function work(pair: TabPair) {
    for (let file = files.shift(); file; file = files.shift()) {
      for (const story of file) {
        results.set(story, await new StoryComparer(pair, context, story).compare());
        progress.onStories(results.size, compared.length);
      }
    }
  }

  if (files.length) {
    progress.onStories(0, compared.length);
    const length = Math.min(files.length, availableParallelism(), MAX_PAIRS);
    const createPair = await browsers.show(sides, timeout);
    await Promise.all(Array.from({ length }, () => work(createPair())));
  }
  return stories.map((story) => {
    const { id, title, name, file } = story;
    return { id, title, name, file, ...(results.get(story) ?? NOT_REACHED) };
  });
}

/** Builds the base and the working tree, and says for each story what differs and why. */
export async function compareSides(
  request: CompareRequest,
  progress: CompareProgress,
): Promise<DiffReport> {
  const startedAt = Date.now();
  const browsers = startBrowsers(findFastestChromium(process.cwd(), 'comparing stories'));
  let sides: Sides | undefined;
  try {
    sides = await prepareSides(request, progress.onStep);
    const stories = await compareStories(sides, browsers, request, progress);
    const { label, commit } = sides.base;
    const notes = [...sides.notes, ...describeLateEdits(sides.head, startedAt)];
    return { version: DIFF_REPORT_VERSION, base: { label, commit }, notes, stories };
  } catch (error) {
    throw error instanceof BrowserEndedError
      ? new UserError('the browser stopped, perhaps for lack of memory.', error)
      : error;
  } finally {
    await browsers.close();
    await sides?.close();
  }
}
