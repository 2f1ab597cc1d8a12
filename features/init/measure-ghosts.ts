import { type ChildProcess, execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getBuiltFile } from '../../server/system/own-package.ts';
import { toPosix } from '../../server/system/paths.ts';
import { withCleanUp } from '../../server/system/with-clean-up.ts';

export interface Ghosts {
  /** The pass rate as text, or why there is none. */
  rate: string;
  /** By file, the components that passed and rendered something. None if the run failed. */
  shown?: Map<string, string[]>;
  /** The commonest reason why a component did not render. */
  cause: string;
}

/** What is read of Vitest's JSON report. */
interface Report {
  testResults: { name: string; assertionResults: { title: string; status: string }[] }[];
}

const RATE = /^Pass rate: (.*)$/m;
const CAUSE = /^[\d,]+ components?: (.*)$/m;

function readShown(file: string): Map<string, string[]> {
  const { testResults }: Report = JSON.parse(readFileSync(file, 'utf8'));
  return new Map(
    testResults.map(({ name, assertionResults }) => [
      toPosix(name),
      assertionResults.filter(({ status }) => status === 'passed').map(({ title }) => title),
    ]),
  );
}

function readGhosts(output: string, report: string): Ghosts {
  const rate = RATE.exec(output)?.[1];
  if (rate) {
    const cause = CAUSE.exec(output)?.[1] ?? 'The components were blank.';
    return { rate, cause, shown: existsSync(report) ? readShown(report) : undefined };
  }
  const cause =
    [...output.matchAll(/^previewkit: (.*)/gm)].at(-1)?.[1] ?? 'previewkit test --ghost failed.';
  return { rate: `not measured, because ${cause}`, cause };
}

/**
 * Runs `test --ghost` in another process, since Vitest and the project's config load once in each.
 * @param env That of this process before the project's config ran.
 * @param more Further arguments of that command.
 */
export function measureGhosts(env: NodeJS.ProcessEnv, more: string[] = []): Promise<Ghosts> {
  const dir = mkdtempSync(join(tmpdir(), 'previewkit-ghosts-'));
  const report = join(dir, 'report.json');
  const args = ['test', '--ghost', ...more, '--reporter', 'json', '--outputFile', report];
  let child: ChildProcess | undefined;
  const run = async () => {
    const output = await new Promise<string>((resolve) => {
      child = execFile(
        process.execPath,
        [getBuiltFile('cli/bin'), ...args],
        { env, maxBuffer: 2 ** 28 },
        (_error, _stdout, stderr) => resolve(stderr),
      );
      child.stderr?.on(
        'data',
        (text) => !more.length && /^Tested \d+ of/.test(text) && process.stdout.write(`  ${text}`),
      );
    });
    return readGhosts(output, report);
  };
  return withCleanUp(run, () => {
    child?.kill();
    rmSync(dir, { recursive: true, force: true });
  });
}
