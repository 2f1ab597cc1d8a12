import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { describeCause } from '../../../stories/protocol/describe-cause.ts';
import { createRepo } from './repo.mjs';

const MAIN = {
  '.storybook/main.js': `export default { stories: ['../src/*.stories.jsx'] };`,
};

/** Runs `diff`, and gives its exit code, its output, and the stories of its report by their id. */
export async function runDiff(repo, ...args) {
  const file = join(repo.dir, 'node_modules/report.json');
  const { code, output } = await repo.run('diff', '--json', file, ...args);
  if (code === 2) return { code, output };
  const { stories } = JSON.parse(readFileSync(file, 'utf8'));
  return { code, output, stories: Object.fromEntries(stories.map((story) => [story.id, story])) };
}

/**
 * Compares two versions of a project once, for all tests of the block.
 * @param createFiles Gets a function that picks the base's or the head's of two values.
 */
export function useComparison(createFiles, ...args) {
  const result = {
    /** A story's status, and then its causes as the terminal words them. */
    read(id) {
      const { status, causes } = result.stories[id];
      const place = ({ file, line }) => (file ? ` at ${file}:${line}` : '');
      return [status, ...causes.map((cause) => describeCause(cause) + place(cause))];
    },
  };
  beforeAll(async () => {
    result.repo = createRepo({ ...MAIN, ...createFiles((base) => base) });
    result.repo.write(createFiles((_, head) => head));
    Object.assign(result, await runDiff(result.repo, ...args));
    if (!result.stories) throw new Error(result.output);
  });
  afterAll(() => result.repo?.remove());
  return result;
}
