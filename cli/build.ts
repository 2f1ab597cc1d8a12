import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { count } from '../addons/api/text.ts';
import { loadProject } from '../frameworks/node/load-project.ts';
import { startThreadEarly } from '../frameworks/react/node/docgen/spare-thread.ts';
import { bundle } from '../hosts/workbench/node/build/bundle.ts';
import type { Stats } from '../hosts/workbench/node/build/compute-stats.ts';
import { describeProject, PROJECT_FILE } from '../hosts/workbench/node/build/describe-project.ts';
import { externalsPlugin } from '../hosts/workbench/node/build/externals-plugin.ts';
import { OutputFolder } from '../hosts/workbench/node/build/output-folder.ts';
import { outputPlugin } from '../hosts/workbench/node/build/output-plugin.ts';
import { STATS_FILE, statsPlugin } from '../hosts/workbench/node/build/stats-plugin.ts';
import { warningsPlugin } from '../hosts/workbench/node/build/warnings-plugin.ts';
import { WritePolicy } from '../hosts/workbench/node/build/write-policy.ts';
import { listImportable } from '../hosts/workbench/node/entries-plugin.ts';
import { Indexer } from '../server/indexer/indexer.ts';
import { nodeImportsPlugin } from '../server/node-imports/node-imports-plugin.ts';
import { WriteGuard } from '../server/patches/write-guard.ts';
import { chooseOutputDir } from '../server/system/output-dir.ts';
import { findPackage } from '../server/system/packages.ts';
import { isInside, toImportPath, toPosix, toRealPath } from '../server/system/paths.ts';
import { UserError } from '../server/system/user-error.ts';
import { writeOutput } from '../server/system/write-output.ts';
import { elapsed, type Reporter } from '../server/terminal/reporter.ts';
import { PACKAGE_FILES } from '../server/vite/package-files.ts';
import type { NodeImport, Problem } from '../stories/protocol/catalog.ts';
import { formatNodeImport, isDirect, listSome } from '../stories/protocol/format-problem.ts';
import { createReporter } from './create-reporter.ts';
import type { BuildOptions } from './options.ts';

/** Prints a line for each quarter of the story files. */
function progressPlugin(files: Set<string>, reporter: Reporter): Plugin {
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
          reporter.progress(`Compiled ${done} of ${count(files.size, 'story file')}`);
      },
    },
    renderStart: () => reporter.progress('Bundling'),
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

interface SiteRequest extends BuildOptions {
  outputDir: string;
  /** Where `preview-stats.json` is to go. */
  statsDir?: string;
}

const writeJson = (dir: string, name: string, value: unknown) =>
  writeOutput(join(dir, name), JSON.stringify(value), name);

async function writeSite(
  { configDir, outputDir, statsDir, test, docs }: SiteRequest,
  policy: WritePolicy,
  output: OutputFolder,
  reporter: Reporter,
) {
  // Before any config runs, which may write a file there.
  output.check([]);
  const project = await loadProject(process.cwd(), configDir, 'build', {
    isTestBuild: test,
    isDocsMode: docs,
  });
  reporter.notices(project.getNotices());
  policy.read(project);
  output.check(project.staticDirs);

  const indexer = new Indexer(project);
  const result = await indexer.refresh();
  reporter.found(result);
  reporter.index(result);
  // A site may list only the stories of other sites.
  const hasRefs = project.refs.length > 0;
  if (!result.files.length && !hasRefs) throw new UserError('there is nothing to build.');
  if (!Object.keys(result.index.entries).length && !hasRefs) {
    const files = listSome(result.files.map((file) => toImportPath(project.root, file)));
    throw new UserError(`there is nothing to build: no story or docs page was found in ${files}.`);
  }

  const withProblems = (problems: Problem[]) => ({
    ...result,
    status: { ...result.status, problems: [...result.status.problems, ...problems] },
  });
  const nodeImports = new Map<string, NodeImport>();
  const tracer = nodeImportsPlugin(project.root, listImportable(project, indexer), nodeImports);
  let stats: Stats | undefined;
  const final = withProblems(
    await bundle(project, indexer, {
      build: { outDir: output.draft },
      createPlugins: (problems, isRetry) => [
        policy.createPlugin(),
        tracer,
        ...(isRetry
          ? []
          : [
              progressPlugin(new Set([...result.loadable.values()].map(toRealPath)), reporter),
              warningsPlugin(),
            ]),
        externalsPlugin(project, (notice) => reporter.notices([notice])),
        ...(statsDir
          ? [
              statsPlugin(project, indexer, (found) => {
                stats = found;
              }),
            ]
          : []),
        outputPlugin(output, project.staticDirs, () => withProblems(problems)),
      ],
      onRetry: () => reporter.progress('Building again, without the files that are broken'),
    }).finally(() => reporter.notices(describeNodeImports(nodeImports))),
  );
  // A static folder may have a file of this name.
  if (project.writesProjectFile && !existsSync(join(output.draft, PROJECT_FILE)))
    writeJson(output.draft, PROJECT_FILE, describeProject(project));
  const statsPath = statsDir && toPosix(resolve(statsDir));
  policy.allowPublishing(statsPath);
  if (statsPath) {
    const isInSite = isInside(policy.outDir, statsPath);
    const dir = isInSite ? join(output.draft, relative(policy.outDir, statsPath)) : statsPath;
    writeJson(dir, STATS_FILE, stats);
  }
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
export async function build(given: BuildOptions): Promise<void> {
  const reporter = createReporter(given);
  reporter.progress('Building the workbench');
  const root = toPosix(process.cwd());
  if (!given.test && findPackage(root, 'react')) startThreadEarly();
  const outputDir = given.outputDir ?? chooseOutputDir(root, process.env.npm_lifecycle_event);
  const stats = given.webpackStatsJson ?? given.statsJson;
  const options = { ...given, outputDir, statsDir: stats === true ? outputDir : stats };
  const policy = new WritePolicy(root, toPosix(resolve(options.outputDir)));
  const guard = new WriteGuard(policy.isAllowed);
  const output = new OutputFolder(policy.outDir, options.outputDir, (all) => reporter.notices(all));
  try {
    await writeSite(options, policy, output, reporter);
  } finally {
    guard.close();
    await output.close();
    reporter.notices(describeProtected([...guard.protectedPaths], policy, options.outputDir));
  }
}
