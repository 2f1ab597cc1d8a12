import type { Plugin, ViteDevServer } from 'vite';
import type { RunnerTask, RunnerTestFile } from 'vitest/node';
import { findLaunchOptions } from '../../../../server/browser/find-chromium.ts';
import { forgetSourceMaps } from '../../../../server/patches/vitest-internals.ts';
import { findVitest } from '../../../../server/project/find-vitest.ts';
import { importFrom } from '../../../../server/system/import-from.ts';
import { toPosix } from '../../../../server/system/paths.ts';
import { UserError } from '../../../../server/system/user-error.ts';
import { watchRuns } from '../create-reporters.ts';
import { createTestPlugins } from '../create-test-plugins.ts';
import { loadTestProject, provideConfig } from '../prepare-vitest.ts';
import { createStorySuite, toTestFile } from '../story-suite.ts';
import type { Suite } from '../suite.ts';
import { clearStorage } from './clear-storage.ts';
import { listInputs } from './list-inputs.ts';
import type { FileReport, ResidentOptions, RunRequest } from './messages.ts';
import { readResults } from './read-results.ts';

/**
 * Sets Vitest up as `previewkit test` does, and keeps it and its browser for many runs.
 * @returns The function that does one run. One call must end before the next starts.
 */
export async function startResidentVitest(
  { configDir, cacheDir }: ResidentOptions,
  onReport: (report: FileReport) => void,
) {
  const project = await loadTestProject(configDir);
  const { root, viteRoot, previewFile, annotationFiles, vite } = project;
  const { major } = await findVitest(viteRoot);
  // Vitest would wrap this error in its own.
  findLaunchOptions(viteRoot);
  let request: RunRequest = {
    files: [],
    index: { v: 5, entries: {} },
    status: { searched: [], problems: [] },
  };
  const readTests = (file: string) => toTestFile(project, request, file);
  const suite: Suite = { ...(await createStorySuite(project)), read: async (it) => readTests(it) };

  const servers: ViteDevServer[] = [];
  const plugin: Plugin = {
    name: 'previewkit:resident',
    enforce: 'pre',
    config: () => ({ cacheDir }),
    configureServer: (server) => void servers.push(server),
  };

  function report(task: RunnerTestFile | undefined) {
    const file = toPosix(task?.filepath ?? '');
    if (!task || !request.files.includes(file)) return;
    const starts = [file, previewFile ?? [], annotationFiles].flat();
    const inputs = servers.flatMap((server) => listInputs(server, starts, vite.isCSSRequest));
    onReport({ file, inputs, ...readResults(root, task, readTests(file)) });
  }
  let faults: string[] = [];
  const reporters = [
    major < 3
      ? {
          onTaskUpdate(packs: [id: string, ...unknown[]][]) {
            const files = packs.map(([id]) => vitest.state.idMap.get(id)?.file);
            for (const file of new Set(files)) report(file);
          },
        }
      : {
          onTestCaseResult: ({ task }: { task: RunnerTask }) => report(task.file),
          onTestModuleEnd: ({ task }: { task: RunnerTestFile }) => report(task),
        },
    watchRuns(major, (files, errors = []) => {
      for (const file of files) report(file);
      faults = errors.map(({ message }) => String(message));
    }),
  ];
  const config = provideConfig(async () => ({
    plugins: [...(await createTestPlugins(project, suite, major, { isolate: true })), plugin],
    test: { reporters, silent: true },
  }));
  // As Vitest's own command does.
  process.env.TEST = 'true';
  const vitest = await importFrom<typeof import('vitest/node')>(viteRoot, 'vitest/node')
    .then(({ createVitest }) => createVitest('test', { watch: false, root: viteRoot, config }))
    .catch((error) => Promise.reject(new UserError('Vitest could not start.', error)));

  let isUsed = false;
  return async (next: RunRequest) => {
    request = next;
    faults = [];
    // Vitest watches nothing here, and compiling again is cheap beside a result that is wrong.
    if (isUsed) for (const server of servers) server.moduleGraph.invalidateAll();
    isUsed = true;
    await vitest.start(next.files).catch((error) => faults.push(error.message));
    if (faults.length)
      return {
        fault: new UserError('Vitest could not run the tests.', faults[0]).message,
        isSpent: true,
      };
    const browser = vitest.projects.find((each) => each.browser)?.browser;
    forgetSourceMaps(browser);
    return { isSpent: !(await clearStorage(browser?.provider).catch(() => false)) };
  };
}
