import type { CliOptions } from 'vitest/node';
import { count } from '../../../addons/api/text.ts';
import { WriteGuard } from '../../../server/patches/write-guard.ts';
import { findVitest } from '../../../server/project/find-vitest.ts';
import type { Project } from '../../../server/project/read-project.ts';
import { runsOnReact } from '../../../server/project/runs-on-react.ts';
import { describeSource } from '../../../server/project/story-sources.ts';
import { SCRIPT } from '../../../server/system/find-script.ts';
import { importFrom } from '../../../server/system/import-from.ts';
import { isInPackage, isInside, toPosix } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { Reporter } from '../../../server/terminal/reporter.ts';
import { INIT_ADVICE } from '../../../stories/protocol/init-advice.ts';
import { findReached } from './changed/find-reached.ts';
import { listEdited } from './changed/list-edited.ts';
import { takeChanged } from './changed/take-changed.ts';
import { countTabs } from './count-tabs.ts';
import { createReporters } from './create-reporters.ts';
import { createTestPlugins } from './create-test-plugins.ts';
import { formatTally } from './format-tally.ts';
import { readTestImports } from './imports/read-test-imports.ts';
import { keepPackages } from './keep-packages.ts';
import { loadTestProject, provideConfig } from './prepare-vitest.ts';
import { createStorySuite, toPattern } from './story-suite.ts';
import type { Suite } from './suite.ts';
import { computeTally, type Tally } from './tally.ts';

export interface TestOptions {
  configDir?: string;
  ghost: boolean;
  url?: string;
  /** The filters and options that go to Vitest. */
  rest: string[];
}

type VitestNode = typeof import('vitest/node');

interface ParsedArgs {
  filter: string[];
  /** `CliOptions` leaves out `--reporter`. */
  options: CliOptions & { reporter?: string | string[] };
}

const asksToWatch = (args: string[]) => args.includes('--watch') || args.includes('-w');

function parseArgs(vitest: VitestNode, args: string[]): ParsedArgs {
  const isWatching = asksToWatch(args);
  try {
    const parsed = vitest.parseCLI(['vitest', isWatching ? 'watch' : 'run', ...args]);
    if (!parsed.options.config)
      return { ...parsed, options: { ...parsed.options, watch: isWatching, run: !isWatching } };
  } catch (error) {
    throw new UserError('Vitest refused the options.', error);
  }
  throw new UserError(
    'test takes no --config. Put the plugin from previewkit/vitest in that file.',
  );
}

async function createSuite(project: Project, { ghost, url }: TestOptions) {
  const hasGhosts = runsOnReact(project.framework);
  if (ghost && !hasGhosts) {
    throw new UserError(
      `--ghost works only for React components, and this project's framework is ${project.framework.name}. Write stories for its components, and run previewkit test without that flag.`,
    );
  }
  if (ghost) return (await import('./ghost-suite.ts')).createGhostSuite(project);
  const suite = await createStorySuite(project, url);
  if (!suite.isEmpty) return suite;
  const patterns = project.sources.map((source) => describeSource(project.root, source));
  throw new UserError(
    `no stories were found.${hasGhosts ? ' With --ghost, components are tested without any.' : ''} Looked for:\n  ${patterns.join('\n  ')}\n${INIT_ADVICE}`,
  );
}

/** Leaves out the story files that the change cannot reach. It returns the line that says so. */
function narrowSuite(project: Project, suite: Suite, reachedFiles: string[], base: string) {
  const all = suite.files ?? [];
  const reached = new Set(reachedFiles);
  const leftOut = all.filter((file) => !reached.has(file));
  suite.files = reachedFiles;
  suite.exclude.push(...leftOut.map((file) => toPattern(project, file)));
  const files = count(all.length, 'story file');
  return {
    isEmpty: !reached.size,
    line: reached.size
      ? `The changes since ${base} reach ${reached.size} of ${files}. Left out: ${leftOut.length}.`
      : `The changes since ${base} reach none of ${files}, so there is nothing to test.`,
  };
}

/** Keeps the project's plugins, such as a generator of routes, from changing the project's source. */
function guardSource(): void {
  const root = toPosix(process.cwd());
  // A report that was asked for is no script.
  const isSource = (path: string) =>
    isInside(root, path) && !isInPackage(path) && SCRIPT.test(path);
  const guard = new WriteGuard((path) => !isSource(path) || /\.timestamp-|\/coverage\//.test(path));
  process.once('exit', () => guard.close());
}

/** Runs the project's own Vitest on its stories or components. That sets the exit code. */
export async function runTests(given: TestOptions): Promise<void> {
  // Ghosts are in no build, and a watcher has to know every file. Those keep Vitest's own flag.
  const { base, rest } =
    given.ghost || asksToWatch(given.rest)
      ? { ...given, base: undefined }
      : takeChanged(given.rest);
  if (given.ghost) guardSource();
  const [edited, project] = await Promise.all([
    base ? listEdited(base, given.configDir) : undefined,
    loadTestProject(given.configDir),
  ]);
  const { viteRoot } = project;
  new Reporter().notices(project.getNotices());
  const vitest = await importFrom<VitestNode>(viteRoot, 'vitest/node');
  const {
    filter,
    options: { reporter = [], isolate = !given.ghost, ...options },
  } = parseArgs(vitest, rest);
  const { enabled, provider = 'v8' } = options.coverage ?? {};
  const { major } = await findVitest(viteRoot, enabled ? [`@vitest/coverage-${provider}`] : []);

  const suite = await createSuite(project, given);
  const named = [reporter].flat();
  // Out of the way of a reporter that was asked for, whose output a program may read.
  const say = (text: string) => console[named.length ? 'error' : 'log'](text);
  const print = (tally: Tally) => say(`\n${formatTally(tally, suite.kind)}`);
  const { files: all = [] } = suite;
  const imports = given.ghost ? undefined : await readTestImports(project, all);
  const createPackagePlugins = imports && keepPackages(project, imports.trace, all);
  if (base && edited && imports) {
    const reached = await findReached(project, imports, all, edited);
    const { isEmpty, line } = narrowSuite(project, suite, reached, base);
    say(line);
    // A report that was asked for is still written.
    if (isEmpty && !named.length) return;
    // A shard or a filter may have none of the reached files.
    options.passWithNoTests = true;
  }
  let last = computeTally([]);
  const reporters = createReporters(suite, major, named, (tally) => {
    last = tally;
    if (options.watch) print(tally);
  });
  const files = suite.files?.filter(
    (it) => !filter.length || filter.some((word) => it.includes(word)),
  );
  const maxWorkers = isolate && !options.watch ? countTabs(files?.length ?? 0) : undefined;
  const createConfig = async () => ({
    plugins: [
      await createTestPlugins(project, suite, major, { isolate }),
      createPackagePlugins?.() ?? [],
      suite.plugins ?? [],
    ].flat(),
    test: { reporters, maxWorkers, silent: suite.kind === 'ghosts' },
  });
  const running = await vitest.startVitest('test', filter, {
    ...options,
    root: viteRoot,
    config: provideConfig(createConfig),
  });
  if (options.watch) return;
  await running?.exit();
  print(last);
  if (!last.passed && (last.failed || !base)) process.exitCode = 1;
}
