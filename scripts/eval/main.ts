import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readBatch } from './batch.ts';
import { addTrial, useDatabase } from './database.ts';
import { runTrial } from './run-trial.ts';

async function runBatch(file: string, resultsDir: string): Promise<void> {
  const { projects, commands, repetitions, timeLimitSeconds } = readBatch(file);
  const batch = new Date().toISOString().replaceAll(':', '-');
  const results = join(resultsDir, 'results.sqlite');
  mkdirSync(resultsDir, { recursive: true });
  for (let repetition = 1; repetition <= repetitions; repetition++) {
    for (const project of projects) {
      for (const command of commands) {
        const name = [project.name, command.name, command.variant ?? [], repetition]
          .flat()
          .join('_');
        const outDir = join(resultsDir, batch, name);
        const row = await runTrial({ project, command, timeLimitSeconds, outDir });
        const names = {
          project: project.name,
          command: command.name,
          variant: command.variant ?? null,
        };
        addTrial(results, { batch, ...names, repetition, folder: outDir, ...row });
        console.log(
          `${name}: ${row.status}. ${row.error ?? `Ghost score ${Number(row.ghost_score).toFixed(2)}`}`,
        );
      }
    }
  }
  const query = `SELECT project, command, graded, builds, new_type_errors, round(story_after, 3) AS stories,
    round(ghost_before, 3) AS before, round(ghost_after, 3) AS after, round(ghost_score, 2) AS score
    FROM by_project_and_command WHERE batch = ?`;
  console.table(useDatabase(results, (database) => database.all(query, [batch])));
  console.log(`The results are in ${results}`);
}

const [file, resultsDir = '.cache/eval'] = process.argv.slice(2);
// This runs the handlers that stop a trial's processes.
process.on('SIGINT', () => process.exit(1));
try {
  if (!file) throw new Error('Give a batch file, and optionally a folder for the results.');
  await runBatch(resolve(file), resolve(resultsDir));
} catch (error) {
  console.error(`eval: ${(error as Error).message}`);
  process.exitCode = 1;
}
