import type { InlineConfig, Plugin } from 'vite';
import { findManifests, manifestsPlugin } from '../../../features/manifests/manifests-plugin.ts';
import { mcpPlugin } from '../../../features/mcp/mcp-plugin.ts';
import { versionsPlugin } from '../../../features/save/versions-plugin.ts';
import { LazyDocgen } from '../../../server/docgen/lazy-docgen.ts';
import type { Indexer } from '../../../server/indexer/indexer.ts';
import { findTheming } from '../../../server/mdx/find-theming.ts';
import { hotBoundaryPlugin } from '../../../server/patches/hot-boundary-plugin.ts';
import type { Project } from '../../../server/project/read-project.ts';
import { createBaseConfig } from '../../../server/vite/base-config.ts';
import { checkPackagesPlugin } from '../../../server/vite/check-packages-plugin.ts';
import { createLogger } from '../../../server/vite/create-logger.ts';
import { codeDataPlugin } from '../../../server/vite/docs/code-data-plugin.ts';
import { docgenPlugin } from '../../../server/vite/docs/docgen-plugin.ts';
import { mdxPlugin } from '../../../server/vite/docs/mdx-plugin.ts';
import { pageDataPlugin } from '../../../server/vite/docs/page-data-plugin.ts';
import { scanMdxPlugin } from '../../../server/vite/docs/scan-mdx-plugin.ts';
import { fastStartPlugin } from '../../../server/vite/fast-start-plugin.ts';
import { keepBabelPlugin } from '../../../server/vite/keep-babel-plugin.ts';
import { listBundledModules } from '../../../server/vite/module-names.ts';
import { overridePlugin } from '../../../server/vite/override-plugin.ts';
import { selectPlugins } from '../../../server/vite/project-plugins.ts';
import { createAliases } from '../../../server/vite/resolve-plugin.ts';
import { createStoryPlugins } from '../../../server/vite/story-plugins.ts';
import { getTestModule } from '../../../server/vite/test-package.ts';
import { addonsPlugin } from './addons/addons-plugin.ts';
import { getWorkbench } from './dev/agent/serve-inspect.ts';
import { hotUpdatePlugin } from './dev/hot-update-plugin.ts';
import { entriesPlugin } from './entries-plugin.ts';
import { readyManagerPlugin } from './ready-manager.ts';
import { watchCallsPlugin } from './watch-calls-plugin.ts';

/** The project's Vite config, made to serve or build the workbench in place of its app. */
export async function createViteConfig(
  project: Project,
  indexer: Indexer,
  given: InlineConfig & { plugins: Plugin[] },
): Promise<InlineConfig> {
  const { vite, isPreviewOnly } = project;
  const { hasDocs, index } = indexer.latest;
  const theming = (hasDocs || project.managerFile) && findTheming(project);
  // A play function gets `canvas` from the test package, even where no file imports that.
  const needsTestPackage =
    project.framework.usesTestPackage ||
    project.previewSetup.mocks.length > 0 ||
    Object.values(index.entries).some(({ tags }) => tags.includes('play-fn'));
  const modules = [
    ...listBundledModules(project, hasDocs),
    ...(theming ? [theming] : []),
    ...(needsTestPackage ? [getTestModule(project)] : []),
  ];
  const final = await project.viteFinal(createBaseConfig(project, modules));
  const projectPlugins = await selectPlugins(final.plugins, project);
  // The manifests share the reader's thread and its results.
  const docgen = new LazyDocgen(project);
  const manifests = !isPreviewOnly && findManifests(project, indexer, docgen);
  const compilers = [
    mdxPlugin(project, indexer, projectPlugins),
    ...(hasDocs ? [scanMdxPlugin(project), pageDataPlugin(project, indexer)] : []),
    ...(isPreviewOnly ? [] : [codeDataPlugin(project, indexer)]),
    ...docgenPlugin(project, indexer, docgen),
    ...(manifests ? [manifestsPlugin(project, manifests), mcpPlugin(manifests, getWorkbench)] : []),
    ...projectPlugins,
  ];
  return {
    ...vite.mergeConfig(final, { resolve: { alias: createAliases(project) } }),
    configFile: false,
    customLogger: final.customLogger ?? createLogger(vite, final),
    plugins: [
      ...given.plugins,
      entriesPlugin(project, indexer),
      ...(isPreviewOnly ? [] : [readyManagerPlugin(project)]),
      ...addonsPlugin(project),
      ...(isPreviewOnly ? [] : [watchCallsPlugin()]),
      ...createStoryPlugins(project, compilers, new Set(indexer.latest.loadable.values())),
      fastStartPlugin(project, indexer),
      ...(project.command === 'serve' ? [checkPackagesPlugin(project)] : []),
      ...keepBabelPlugin(project, projectPlugins),
      hotBoundaryPlugin(() => [project.previewFile ?? '', ...indexer.latest.loadable.values()]),
      hotUpdatePlugin(project, indexer),
      versionsPlugin(project.root, indexer),
      overridePlugin(project, indexer, final, given),
    ],
  };
}
