import { dirname } from 'node:path';
import type { Plugin, UserConfig } from 'vite';
import type { ViteUserConfig } from 'vitest/config';
import type { TestUserConfig } from 'vitest/node';
import { skipViMockPlugin } from '../../../server/patches/fast-pages-plugins.ts';
import type { Project } from '../../../server/project/read-project.ts';
import { getBuiltFile, getCopyId, getDistDir } from '../../../server/system/own-package.ts';
import { findPackage } from '../../../server/system/packages.ts';
import { isInPackage } from '../../../server/system/paths.ts';
import { createBaseConfig } from '../../../server/vite/base-config.ts';
import { createBundlingOptions } from '../../../server/vite/fast-start-plugin.ts';
import { listTestModules } from '../../../server/vite/module-names.ts';
import { compileJsx } from '../../../server/vite/override-plugin.ts';
import { selectPlugins } from '../../../server/vite/project-plugins.ts';
import { createAliases } from '../../../server/vite/resolve-plugin.ts';
import { createStoryPlugins } from '../../../server/vite/story-plugins.ts';
import { getTestModule } from '../../../server/vite/test-package.ts';
import { DEFAULT_SIZE } from '../../../stories/protocol/session-host.ts';
import { PREPARE_COMMAND, type TestSettings, WATCHDOG_COMMAND } from '../protocol.ts';
import { createBrowserConfig } from './create-browser-config.ts';
import { serveTestsPlugin } from './serve-tests-plugin.ts';
import { toPattern } from './story-suite.ts';
import type { Suite } from './suite.ts';
import { createPreparer } from './tab/create-preparer.ts';
import { createWatchdog } from './tab/create-watchdog.ts';

/** Vitest's settings for the suite. A browser that the user has set up is kept. */
async function createTestConfig(
  project: Project,
  suite: Suite,
  major: number,
  given: TestUserConfig = {},
): Promise<TestUserConfig> {
  const { viteRoot, configDir } = project;
  const hasBrowser = given.browser?.provider || given.browser?.instances;
  const inConfigDir = `${toPattern(project, configDir)}/**`;
  return {
    ...given,
    include: suite.include,
    exclude: [...suite.exclude, ...(given.exclude ?? [])],
    // Stories run in a page of their own, so Vitest's frame need not be loaded for each file.
    isolate: false,
    forceRerunTriggers: [...(given.forceRerunTriggers ?? []), `${configDir}/**`],
    coverage: {
      ...given.coverage,
      exclude: [...(given.coverage?.exclude ?? []), inConfigDir, `${getDistDir()}/**`],
    },
    browser: {
      ...(!hasBrowser && (await createBrowserConfig(viteRoot, major))),
      ...(major < 4 && { isolate: false }),
      // The story is unmounted by the time that Vitest would take one.
      screenshotFailures: false,
      viewport: DEFAULT_SIZE,
      ...given.browser,
      commands: {
        ...given.browser?.commands,
        [PREPARE_COMMAND]: createPreparer(!hasBrowser),
        [WATCHDOG_COMMAND]: createWatchdog(),
      },
    },
  };
}

/**
 * Vitest keeps this package out of the bundled ones, which then look for it at the top of
 * node_modules. pnpm does not put it there, nor does npm where there are two versions.
 */
const ownSpyPlugin = (): Plugin => ({
  name: 'previewkit:own-spy',
  enforce: 'post',
  resolveId(id, _importer, options) {
    if (id !== '@vitest/spy') return undefined;
    return this.resolve(id, getBuiltFile('stories/test-api/index'), { ...options, skipSelf: true });
  },
});

/** The plugins that turn a suite into tests, with the project's own. */
export async function createTestPlugins(
  project: Project,
  suite: Suite,
  major: number,
  settings: TestSettings,
): Promise<Plugin[]> {
  const { vite, root, viteRoot, configDir, sources, previewFile, annotationFiles } = project;
  const base = createBaseConfig(project, listTestModules(project));
  // The app's own tests, and its server's address, have no part in this.
  const { plugins, test: _test, server, ...final }: ViteUserConfig = await project.viteFinal(base);
  const folders = [
    vite.searchForWorkspaceRoot(viteRoot),
    root,
    configDir,
    getDistDir(),
    // Vitest's own packages may be installed above a project that is no workspace.
    dirname(findPackage(viteRoot, 'vitest')?.dir ?? configDir),
    ...sources.map((each) => each.directory),
  ];
  const own: UserConfig = {
    base: '/',
    // Else a request for a missing file gets the app's page, whose packages Vite then bundles mid-run.
    appType: 'custom',
    resolve: { alias: createAliases(project) },
    server: { proxy: server?.proxy, fs: { allow: [...(server?.fs?.allow ?? []), ...folders] } },
    optimizeDeps: {
      // With its cache, Vite does not look for new imports. It would find one mid-run, and reload.
      force: true,
      // The story runtime imports it for an `afterEach` too, which no tag tells of.
      include: [getTestModule(project)],
      entries: [previewFile ?? [], annotationFiles.filter((file) => !isInPackage(file))].flat(),
    },
  };
  const configPlugin: Plugin = {
    name: `previewkit:test-config@${getCopyId()}`,
    enforce: 'pre',
    config: {
      // Before Vitest reads `test`.
      order: 'pre',
      async handler(config) {
        config.test = await createTestConfig(project, suite, major, config.test);
        return [own, createBundlingOptions(project, false)].reduce(
          (all, each) => vite.mergeConfig(all, each),
          final,
        );
      },
    },
  };
  return [
    configPlugin,
    serveTestsPlugin(project, suite, major, settings),
    ...createStoryPlugins(project, await selectPlugins(plugins, project)),
    skipViMockPlugin(),
    ownSpyPlugin(),
    { name: 'previewkit:jsx', enforce: 'post', config: (config) => compileJsx(project, config) },
  ];
}
