import { count } from '../addons/api/text.ts';
import { loadProject } from '../frameworks/node/load-project.ts';
import { Indexer } from '../server/indexer/indexer.ts';
import { UserError } from '../server/system/user-error.ts';
import { writeOutput } from '../server/system/write-output.ts';
import { Reporter } from '../server/terminal/reporter.ts';
import { setUpLog } from '../server/terminal/set-up-log.ts';
import type { IndexOptions } from './options.ts';

/** Writes the list of stories and docs pages, with no build. */
export async function writeIndex(options: IndexOptions): Promise<void> {
  const { configDir, outputFile, quiet } = options;
  setUpLog(options);
  const reporter = new Reporter(quiet);
  const project = await loadProject(process.cwd(), configDir, 'build', { takesAnyFramework: true });
  const result = await new Indexer(project).refresh();
  reporter.found(result);
  reporter.index(result);
  const { length } = result.status.problems;
  if (length)
    throw new UserError(`${outputFile} is not written, for ${count(length, 'problem')} above.`);
  writeOutput(outputFile, JSON.stringify(result.index));
  console.log(`Wrote ${outputFile}`);
}
