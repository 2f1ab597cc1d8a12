import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getBuiltFile } from '../../server/system/own-package.ts';
import { toPosix } from '../../server/system/paths.ts';

export interface Ghosts {
  /** The pass rate as text, or why there is none. */
  rate: string;
  /** By file, the components that passed and rendered something. None if the run failed. */
  shown?: Map<string, string[]>;
}

/** What is read of Vitest's JSON report. */
interface Report {
  testResults: { name: string; assertionResults: { title: string; status: string }[] }[];
}

const RATE = /^Pass rate: (.*)$/m;

function readShown(file: string): Map<string, string[]> {
  const { testResults }: Report = JSON.parse(readFileSync(file, 'utf8'));
  return new Map(
    testResults.map(({ name, assertionResults }) => [
      toPosix(name),
      assertionResults.filter(({ status }) => status === 'passed').map(({ title }) => title),
    ]),
  );
}

/**
 * Runs `test --ghost` in another process, since Vitest and the project's config load once in each.
 * @param env That of this process before the project's config ran.
 */
export async function measureGhosts(env: NodeJS.ProcessEnv): Promise<Ghosts> {
  const dir = mkdtempSync(join(tmpdir(), 'previewkit-ghosts-'));
  const report = join(dir, 'report.json');
  const args = ['test', '--ghost', '--reporter', 'json', '--outputFile', report];
  const output = await new Promise<string>((resolve) => {
    const child = execFile(
      process.execPath,
      [getBuiltFile('cli/bin'), ...args],
      { env, maxBuffer: 2 ** 28 },
      (_error, _stdout, stderr) => resolve(stderr),
    );
    child.stderr?.on(
      'data',
      (text) => /^Tested \d+ of/.test(text) && process.stdout.write(`  ${text}`),
    );
  });
  const rate = RATE.exec(output)?.[1];
  const shown = rate && existsSync(report) ? readShown(report) : undefined;
  rmSync(dir, { recursive: true });
  const cause =
    [...output.matchAll(/^previewkit: (.*)/gm)].at(-1)?.[1] ?? 'previewkit test --ghost failed.';
  return { rate: rate ?? `not measured, because ${cause}`, shown };
}
