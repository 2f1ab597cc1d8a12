import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { Command, Project } from './batch.ts';
import { createShell, type Shell } from './create-shell.ts';
import type { Row } from './database.ts';
import { countTypeErrors, grade, readPreviewFiles } from './grade.ts';

const BIN = join(import.meta.dirname, '../../dist/cli/bin.js');

export interface Trial {
  project: Project;
  command: Command;
  timeLimitSeconds: number;
  /** Keeps the log, the changes and the reports. */
  outDir: string;
}

/** What an agent says that it spent. */
function readSpending(file: string): Row {
  try {
    const { costUsd, turns } = JSON.parse(readFileSync(file, 'utf8'));
    return {
      cost_usd: Number.isFinite(costUsd) ? costUsd : null,
      turns: Number.isFinite(turns) ? turns : null,
    };
  } catch {
    return {};
  }
}

async function must(shell: Shell, command: string): Promise<void> {
  if ((await shell(command)).code !== 0) throw new Error(`This failed: ${command}`);
}

async function setUpAndGrade(
  { project, command, timeLimitSeconds, outDir }: Trial,
  scratch: string,
): Promise<Row> {
  const dir = join(scratch, 'repo', project.dir);
  if (!existsSync(dir)) throw new Error(`The repository has no folder ${project.dir}.`);
  // `previewkit` means this checkout's build, whatever the app has installed.
  mkdirSync(join(scratch, 'bin'));
  writeFileSync(
    join(scratch, 'bin/previewkit'),
    `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`,
    { mode: 0o755 },
  );
  const spendingFile = join(outDir, 'spending.json');
  const shell = createShell(dir, join(outDir, 'log.txt'), {
    PATH: join(scratch, 'bin') + delimiter + process.env.PATH,
    PREVIEWKIT_INSTRUCTIONS: join(outDir, 'instructions.md'),
    PREVIEWKIT_SPENDING: spendingFile,
  });
  await must(shell, project.install);
  const baseline = readPreviewFiles(dir);
  const typeErrorsBefore = await countTypeErrors(shell, project.typecheck);
  if (command.variant)
    await must(
      shell,
      `previewkit ai setup --variant "${command.variant}" > "$PREVIEWKIT_INSTRUCTIONS"`,
    );

  const startedAt = performance.now();
  const { code, timedOut } = await shell(command.run, timeLimitSeconds);
  const seconds = (performance.now() - startedAt) / 1000;
  await shell(
    `git add --all --intent-to-add -- . ':!node_modules'; git diff > "${join(outDir, 'changes.diff')}"`,
  );
  return {
    status: timedOut ? 'timed out' : code === 0 ? 'done' : 'command failed',
    seconds,
    type_errors_before: typeErrorsBefore,
    type_errors_after: await countTypeErrors(shell, project.typecheck),
    ...readSpending(spendingFile),
    ...(await grade(shell, dir, outDir, baseline)),
  };
}

/** Runs a set-up command in a worktree of the app, and grades the result. It never rejects. */
export async function runTrial(trial: Trial): Promise<Row> {
  const { repo, ref } = trial.project;
  const scratch = mkdtempSync(join(tmpdir(), 'previewkit-trial-'));
  const git = (...args: string[]) =>
    spawnSync('git', ['-C', repo, 'worktree', ...args], { encoding: 'utf8' });
  try {
    mkdirSync(trial.outDir, { recursive: true });
    const { status, stderr } = git('add', '--detach', join(scratch, 'repo'), ref);
    if (status !== 0) throw new Error(stderr.trim());
    return await setUpAndGrade(trial, scratch);
  } catch (error) {
    return { status: 'not graded', error: (error as Error).message };
  } finally {
    git('remove', '--force', join(scratch, 'repo'));
    rmSync(scratch, { recursive: true, force: true });
  }
}
