import type { CliOptions } from 'vitest/node';
import { loadProject } from '../../../frameworks/node/load-project.ts';
import { keepScriptsPlugin } from '../../../server/patches/fast-pages-plugins.ts';
import { WriteGuard } from '../../../server/patches/write-guard.ts';
import { findVitest, importFrom } from '../../../server/project/find-vitest.ts';
import type { Project } from '../../../server/project/read-project.ts';
import { describeSource } from '../../../server/project/story-sources.ts';
import { SCRIPT } from '../../../server/system/find-script.ts';
import { getBuiltFile } from '../../../server/system/own-package.ts';
import { isInPackage, isInside, toPosix } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { Reporter } from '../../../server/terminal/reporter.ts';
import { createReporters } from './create-reporters.ts';
import { createTestPlugins } from './create-test-plugins.ts';
import { formatTally } from './format-tally.ts';
import { createStorySuite } from './story-suite.ts';
import { computeTally, type Tally } from './tally.ts';

export interface TestOptions {
  configDir?: string;
  ghost: boolean;
  url?: string;
  /** The filters and options that go to Vitest. */
  rest: string[];
}

const CONFIG_FILE = getBuiltFile('hosts/vitest/node/config');

type VitestNode = typeof import('vitest/node');

interface ParsedArgs {
  filter: string[];
  /** `CliOptions` leaves out `--reporter`. */
  options: CliOptions & { reporter?: string | string[] };
}

function parseArgs(vitest: VitestNode, args: string[]): ParsedArgs {
  const isWatching = args.includes('--watch') || args.includes('-w');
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
  if (ghost) return (await import('./ghost-suite.ts')).createGhostSuite(project);
  const suite = await createStorySuite(project, url);
  if (!suite.isEmpty) return suite;
  const patterns = project.sources.map((source) => describeSource(project.root, source));
  throw new UserError(
    `no stories were found. With --ghost, components are tested without any. Looked for:\n  ${patterns.join('\n  ')}`,
  );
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
  // Vitest sets these before it reads a config, and configs choose plugins by them.
  process.env.VITEST = 'true';
  process.env.NODE_ENV ??= 'test';
  if (given.ghost) guardSource();
  const project = await loadProject(process.cwd(), given.configDir, 'serve', {
    findViteFrom: async (dir) => (await findVitest(dir)).dir,
  });
  const { viteRoot } = project;
  new Reporter().notices(project.getNotices());
  const vitest = await importFrom<VitestNode>(viteRoot, 'vitest/node');
  const {
    filter,
    options: { reporter = [], isolate = !given.ghost, ...options },
  } = parseArgs(vitest, given.rest);
  const { enabled, provider = 'v8' } = options.coverage ?? {};
  const { major } = await findVitest(viteRoot, enabled ? [`@vitest/coverage-${provider}`] : []);

  const suite = await createSuite(project, given);
  const named = [reporter].flat();
  // Out of the way of a reporter that was asked for, whose output a program may read.
  const print = (tally: Tally) =>
    console[named.length ? 'error' : 'log'](`\n${formatTally(tally, suite.kind)}`);
  let last = computeTally([]);
  const reporters = createReporters(suite, major, named, (tally) => {
    last = tally;
    if (options.watch) print(tally);
  });
  const createConfig = async () => ({
    plugins: [
      await createTestPlugins(project, suite, major, { isolate }),
      options.watch ? [] : keepScriptsPlugin(),
      suite.plugins ?? [],
    ].flat(),
    test: { reporters, silent: suite.kind === 'ghosts' },
  });
  Object.assign(globalThis, { [Symbol.for('previewkit.createVitestConfig')]: createConfig });
  const running = await vitest.startVitest('test', filter, {
    ...options,
    root: viteRoot,
    config: CONFIG_FILE,
  });
  if (options.watch) return;
  await running?.exit();
  print(last);
  if (!last.passed) process.exitCode = 1;
}
