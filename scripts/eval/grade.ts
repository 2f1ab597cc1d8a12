import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { computeScore } from './compute-score.ts';
import type { Shell } from './create-shell.ts';

/** The text of each `.storybook/preview.*`, by its name. */
export type PreviewFiles = Map<string, Buffer>;

interface Report {
  numPassedTests: number;
  numFailedTests: number;
  testResults: { assertionResults: { failureMessages: string[] }[] }[];
}

export function readPreviewFiles(dir: string): PreviewFiles {
  const configDir = join(dir, '.storybook');
  const names = existsSync(configDir) ? readdirSync(configDir) : [];
  return new Map(
    names
      .filter((name) => name.startsWith('preview.'))
      .map((name) => [name, readFileSync(join(configDir, name))]),
  );
}

function restorePreviewFiles(dir: string, baseline: PreviewFiles): void {
  for (const name of readPreviewFiles(dir).keys()) rmSync(join(dir, '.storybook', name));
  for (const [name, text] of baseline) writeFileSync(join(dir, '.storybook', name), text);
}

/** A check that fails without naming an error counts as one. */
export async function countTypeErrors(shell: Shell, command: string): Promise<number> {
  const { code, output } = await shell(command);
  return output.match(/\berror TS\d+/g)?.length ?? Number(code !== 0);
}

/** A run that tests nothing has a rate of 0. */
async function runTests(shell: Shell, file: string, flags = '') {
  await shell(`previewkit test ${flags} --reporter json --outputFile "${file}"`);
  if (!existsSync(file)) return { rate: 0, count: 0, causes: {} };
  const { numPassedTests, numFailedTests, testResults }: Report = JSON.parse(
    readFileSync(file, 'utf8'),
  );
  const messages = testResults
    .flatMap((each) => each.assertionResults)
    .flatMap(({ failureMessages }) => failureMessages.slice(0, 1));
  const causes = new Map<string, number>();
  for (const [cause = ''] of messages.map((text) => text.split('\n')))
    causes.set(cause, (causes.get(cause) ?? 0) + 1);
  const count = numPassedTests + numFailedTests;
  return { rate: count && numPassedTests / count, count, causes: Object.fromEntries(causes) };
}

/**
 * Grades a package that has been set up. It ends with the baseline's preview file back in place.
 * @param outDir Takes Vitest's reports.
 */
export async function grade(shell: Shell, dir: string, outDir: string, baseline: PreviewFiles) {
  const measure = async (when: string) => ({
    stories: await runTests(shell, join(outDir, `stories-${when}.json`)),
    ghosts: await runTests(shell, join(outDir, `ghosts-${when}.json`), '--ghost'),
  });
  const after = await measure('after');
  const { code } = await shell('previewkit build');
  rmSync(join(dir, 'previewkit-static'), { recursive: true, force: true });
  restorePreviewFiles(dir, baseline);
  const before = await measure('before');
  return {
    builds: Number(code === 0),
    stories: after.stories.count,
    story_before: before.stories.rate,
    story_after: after.stories.rate,
    story_score: computeScore(before.stories.rate, after.stories.rate),
    ghosts: after.ghosts.count,
    ghost_before: before.ghosts.rate,
    ghost_after: after.ghosts.rate,
    ghost_score: computeScore(before.ghosts.rate, after.ghosts.rate),
    ghost_causes: JSON.stringify(after.ghosts.causes),
  };
}
