import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { loadProject } from '../frameworks/node/load-project.ts';
import { startThreadEarly } from '../frameworks/react/node/docgen/reader-thread.ts';
import { bundle } from '../hosts/workbench/node/build/bundle.ts';
import { externalsPlugin } from '../hosts/workbench/node/build/externals-plugin.ts';
import { OutputFolder } from '../hosts/workbench/node/build/output-folder.ts';
import { outputPlugin } from '../hosts/workbench/node/build/output-plugin.ts';
import { warningsPlugin } from '../hosts/workbench/node/build/warnings-plugin.ts';
import { WritePolicy } from '../hosts/workbench/node/build/write-policy.ts';
import { listImportable } from '../hosts/workbench/node/entries-plugin.ts';
import { Indexer } from '../server/indexer/indexer.ts';
import { nodeImportsPlugin } from '../server/node-imports/node-imports-plugin.ts';
import { WriteGuard } from '../server/patches/write-guard.ts';
import { isInside, toImportPath, toPosix, toRealPath } from '../server/system/paths.ts';
import { UserError } from '../server/system/user-error.ts';
import { count, elapsed, Reporter } from '../server/terminal/reporter.ts';
import { PACKAGE_FILES } from '../server/vite/package-files.ts';
import type { NodeImport, Problem } from '../stories/protocol/catalog.ts';
import { formatNodeImport, isDirect, listSome } from '../stories/protocol/format-problem.ts';
import type { BuildOptions } from './options.ts';

/** Prints a line for each quarter of the story files. */
function progressPlugin(files: Set<string>): Plugin {
  let done = 0;
  const quarter = () => Math.floor((done / files.size) * 4);
  return {
    name: 'previewkit:progress',
    transform: {
      filter: { id: { exclude: PACKAGE_FILES } },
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

/** One notice for each of the project's files that imports a module of Node's. */
function describeNodeImports(found: Map<string, NodeImport>): string[] {
  const byFile = new Map([...found.values()].filter(isDirect).map((each) => [each.nearest, each]));
  return [...byFile.values()].map((each) => Object.values(formatNodeImport(each)).join('\n'));
}

function describeProtected(paths: string[], { outDir }: WritePolicy, shown: string): string[] {
  const root = toPosix(process.cwd());
  return ['outside', 'in'].flatMap((place) => {
    const there = paths.filter((path) => isInside(outDir, path) === (place === 'in'));
    const list = listSome(there.map((path) => toImportPath(root, path)));
    return list
      ? `the project's plugins were kept from changing files ${place} ${shown}: ${list}.`
      : [];
  });
}

async function writeSite(
  { configDir, outputDir }: BuildOptions,
  policy: WritePolicy,
  output: OutputFolder,
  reporter: Reporter,
) {
  // Before any config runs, which may write a file there.
  output.check([]);
  const project = await loadProject(process.cwd(), configDir, 'build');
  reporter.notices(project.getNotices());
  policy.read(project);
  output.check(project.staticDirs);

  const indexer = new Indexer(project);
  const result = await indexer.refresh();
  reporter.found(result);
  reporter.index(result);
  if (!result.files.length) throw new UserError('there is nothing to build.');
  if (!Object.keys(result.index.entries).length) {
    const files = listSome(result.files.map((file) => toImportPath(project.root, file)));
    throw new UserError(`there is nothing to build: no story or docs page was found in ${files}.`);
  }

  const withProblems = (problems: Problem[]) => ({
    ...result,
    status: { ...result.status, problems: [...result.status.problems, ...problems] },
  });
  const nodeImports = new Map<string, NodeImport>();
  const tracer = nodeImportsPlugin(project.root, listImportable(project, indexer), nodeImports);
  const final = withProblems(
    await bundle(project, indexer, {
      build: { outDir: output.draft },
      createPlugins: (problems, isRetry) => [
        policy.createPlugin(),
        tracer,
        ...(isRetry
          ? []
          : [
              progressPlugin(new Set([...result.loadable.values()].map(toRealPath))),
              warningsPlugin(),
            ]),
        externalsPlugin(project, (notice) => reporter.notices([notice])),
        outputPlugin(output, project.staticDirs, () => withProblems(problems)),
      ],
      onRetry: () => console.log('Building again, without the files that are broken'),
    }).finally(() => reporter.notices(describeNodeImports(nodeImports))),
  );
  policy.allowPublishing();
  await output.publish();
  reporter.notices(project.getNotices());
  reporter.index(final);
  console.log(`Wrote ${outputDir} in ${elapsed()}`);

  const { length } = final.status.problems;
  if (length) {
    throw new UserError(
      `the site shows the other stories, but has ${count(length, 'problem')}, listed above.`,
    );
  }
}

/** Writes the workbench as a static site. */
export async function build(options: BuildOptions): Promise<void> {
  console.log('Building the workbench');
  startThreadEarly();
  const root = toPosix(process.cwd());
  const policy = new WritePolicy(root, toPosix(resolve(options.outputDir)));
  const guard = new WriteGuard(policy.isAllowed);
  const reporter = new Reporter();
  const output = new OutputFolder(policy.outDir, options.outputDir, (all) => reporter.notices(all));
  try {
    await writeSite(options, policy, output, reporter);
  } finally {
    guard.close();
    await output.close();
    reporter.notices(describeProtected([...guard.protectedPaths], policy, options.outputDir));
  }
}
