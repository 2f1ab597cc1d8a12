import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { bundle } from '../build/bundle.ts';
import { checkOutputDir, outputPlugin } from '../build/output-plugin.ts';
import { Indexer } from '../indexer/indexer.ts';
import { loadProject } from '../project/load-project.ts';
import { toPosix } from '../project/paths.ts';
import { UserError } from '../project/user-error.ts';
import type { Problem } from '../protocol.ts';
import type { BuildOptions } from './parse-command.ts';
import { count, elapsed, Reporter } from './reporter.ts';

/** Prints a line for each quarter of the story files. */
function progressPlugin(files: Set<string>): Plugin {
  let done = 0;
  const quarter = () => Math.floor((done / files.size) * 4);
  return {
    name: 'previewkit:progress',
    transform: {
      filter: { id: { exclude: /\/node_modules\// } },
      handler(_code, id) {
        if (!files.has(id)) return;
        const before = quarter();
        done++;
        if (quarter() > before)
          console.log(`Compiled ${done} of ${count(files.size, 'story file')}`);
      },
    },
    renderStart: () => console.log('Bundling'),
  };
}

/** Writes the workbench as a static site. */
export async function build({ configDir, outputDir }: BuildOptions): Promise<void> {
  const reporter = new Reporter();
  console.log('Building the workbench');
  const project = await loadProject(process.cwd(), configDir, 'build');
  reporter.notices(project.notices);
  const outDir = toPosix(resolve(outputDir));
  await checkOutputDir(outDir, outputDir, project.staticDirs);

  const indexer = new Indexer(project);
  const result = await indexer.refresh();
  reporter.found(result);
  reporter.index(result);
  if (!result.files.length) throw new UserError('there is nothing to build.');

  const withProblems = (problems: Problem[]) => ({
    ...result,
    status: { ...result.status, problems: [...result.status.problems, ...problems] },
  });
  const final = withProblems(
    await bundle(project, indexer, {
      build: { outDir },
      createPlugins: (problems, isRetry) => [
        ...(isRetry ? [] : [progressPlugin(new Set(result.loadable.values()))]),
        outputPlugin(outDir, outputDir, project.staticDirs, () => withProblems(problems)),
      ],
      onRetry: () => console.log('Building again, without the files that are broken'),
    }),
  );
  reporter.index(final);
  console.log(`Wrote ${outputDir} in ${elapsed()}`);

  const { length } = final.status.problems;
  if (length) {
    throw new UserError(
      `the site shows the other stories, but has ${count(length, 'problem')}, listed above.`,
    );
  }
}
