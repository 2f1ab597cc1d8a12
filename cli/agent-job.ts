// The jobs of the MCP tools that build the project, in a process of their own.

import { join, resolve } from 'node:path';
import { Acceptance } from '../features/diff/accepted/acceptance.ts';
import { readHistory } from '../features/diff/accepted/read-history.ts';
import { compareSides } from '../features/diff/compare-sides.ts';
import { listChangedStories } from '../features/diff/list-changed-stories.ts';
import { formatTerminal } from '../features/diff/output/format-terminal.ts';
import type { DiffRequest, Job } from '../features/mcp/workbench.ts';
import { checkReviewFolder, writeReview } from '../hosts/review/node/write-review.ts';
import { DEFAULT_REVIEW_DIR } from '../server/system/output-dir.ts';
import { answerParent } from '../server/system/run-child.ts';
import { createRunFolder } from '../server/system/run-folder.ts';
import { MANAGER_PAGE } from '../server/vite/pages.ts';
import { ACCEPTED_FILE } from '../stories/protocol/accepted-changes.ts';
import { STORY_TIMEOUT_MS } from '../stories/protocol/session-host.ts';

async function diff(request: DiffRequest, configDir?: string): Promise<string> {
  checkReviewFolder(DEFAULT_REVIEW_DIR);
  const { dir: picturesDir, close } = createRunFolder();
  try {
    const found = await compareSides(
      { ...request, configDir, picturesDir, timeout: STORY_TIMEOUT_MS },
      { onStep() {}, onStories() {} },
    );
    const file = join(configDir ?? '.storybook', ACCEPTED_FILE);
    const acceptance = new Acceptance(file, found, await readHistory(file, found.base.commit));
    const report = acceptance.mark();
    await writeReview(report, picturesDir, DEFAULT_REVIEW_DIR, acceptance.listChanges());
    const review = resolve(DEFAULT_REVIEW_DIR, MANAGER_PAGE);
    return `${formatTerminal(report)}\nThe review is ${review}. Leave accepting to a person.`;
  } finally {
    await close();
  }
}

await answerParent(async (job: Job) =>
  'diff' in job ? diff(job.diff, job.configDir) : listChangedStories(job.since, job.configDir),
);
