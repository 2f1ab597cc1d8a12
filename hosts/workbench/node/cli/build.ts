import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { formatNodeImport, isDirect, listSome } from '../../format-problem.ts';
import type { NodeImport, Problem } from '../../protocol.ts';
import { bundle } from '../build/bundle.ts';
import { externalsPlugin } from '../build/externals-plugin.ts';
import { checkOutputDir, outputPlugin } from '../build/output-plugin.ts';
import { DRAFT_DIR, replaceSite } from '../build/replace-site.ts';
import { warningsPlugin } from '../build/warnings-plugin.ts';
import { WriteGuard } from '../build/write-guard.ts';
import { WritePolicy } from '../build/write-policy.ts';
import { startThreadEarly } from '../docgen/reader-thread.ts';
import { Indexer } from '../indexer/indexer.ts';
import { nodeImportsPlugin } from '../node-imports/node-imports-plugin.ts';
import { loadProject } from '../project/load-project.ts';
import { toImportPath, toPosix, toRealPath } from '../project/paths.ts';
import { UserError } from '../project/user-error.ts';
import { listImportable } from '../vite/entries-plugin.ts';
import { PACKAGE_FILES } from '../vite/package-files.ts';
import type { BuildOptions } from './options.ts';
import { count, elapsed, Reporter } from './reporter.ts';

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

async function writeSite({ configDir, outputDir }: BuildOptions, policy: WritePolicy) {
  const reporter = new Reporter();
  const project = await loadProject(process.cwd(), configDir, 'build');
  reporter.notices(project.getNotices());
  policy.read(project);
  const { outDir } = policy;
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
  const nodeImports = new Map<string, NodeImport>();
  const tracer = nodeImportsPlugin(project.root, listImportable(project, indexer), nodeImports);
  const final = withProblems(
    await bundle(project, indexer, {
      build: { outDir: `${outDir}/${DRAFT_DIR}` },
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
        outputPlugin(outDir, outputDir, project.staticDirs, () => withProblems(problems)),
      ],
      onRetry: () => console.log('Building again, without the files that are broken'),
    }).finally(() => reporter.notices(describeNodeImports(nodeImports))),
  );
  replaceSite(outDir);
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
  try {
    await writeSite(options, policy);
  } finally {
    guard.close();
    const paths = [...guard.protectedPaths].map((path) => toImportPath(root, path));
    if (paths.length) {
      console.warn(
        `previewkit: the project's plugins were kept from changing files outside ${options.outputDir}: ${listSome(paths)}.`,
      );
    }
  }
}
