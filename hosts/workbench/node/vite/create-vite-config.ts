import type { InlineConfig, Plugin } from 'vite';
import { docgenPlugin } from '../docgen/docgen-plugin.ts';
import type { Indexer } from '../indexer/indexer.ts';
import { findTheming } from '../mdx/find-theming.ts';
import { mdxPlugin } from '../mdx/mdx-plugin.ts';
import { pageDataPlugin } from '../mdx/page-data-plugin.ts';
import { scanMdxPlugin } from '../mdx/scan-mdx-plugin.ts';
import type { Project } from '../project/load-project.ts';
import { createBaseConfig } from './base-config.ts';
import { createLogger } from './create-logger.ts';
import { entriesPlugin } from './entries-plugin.ts';
import { fastStartPlugin } from './fast-start-plugin.ts';
import { hotBoundaryPlugin } from './hot-boundary-plugin.ts';
import { hotUpdatePlugin } from './hot-update-plugin.ts';
import { listBundledModules } from './module-names.ts';
import { overridePlugin } from './override-plugin.ts';
import { selectPlugins } from './project-plugins.ts';
import { createAliases } from './resolve-plugin.ts';
import { createStoryPlugins } from './story-plugins.ts';
import { findTestPackage, TEST_PACKAGE } from './test-package.ts';

/** The project's Vite config, made to serve or build the workbench in place of its app. */
export async function createViteConfig(
  project: Project,
  indexer: Indexer,
  given: InlineConfig & { plugins: Plugin[] },
): Promise<InlineConfig> {
  const { vite } = project;
  const { hasDocs, index } = indexer.latest;
  const theming = hasDocs && findTheming(project);
  // A play function gets `canvas` from the test package, even where no file imports that.
  const needsTestPackage =
    project.previewSetup.mocks.length > 0 ||
    Object.values(index.entries).some(({ tags }) => tags.includes('play-fn'));
  const modules = [
    ...listBundledModules(project, hasDocs),
    ...(theming ? [theming] : []),
    ...(needsTestPackage && findTestPackage(project) ? [TEST_PACKAGE] : []),
  ];
  const final = await project.viteFinal(createBaseConfig(project, modules));
  const projectPlugins = await selectPlugins(final.plugins, project);
  const compilers = [
    mdxPlugin(project, indexer, projectPlugins),
    ...(hasDocs ? [scanMdxPlugin(project), pageDataPlugin(project, indexer)] : []),
    ...docgenPlugin(project, indexer),
    ...projectPlugins,
  ];
  return {
    ...vite.mergeConfig(final, { resolve: { alias: createAliases(project) } }),
    configFile: false,
    customLogger: final.customLogger ?? createLogger(vite, final),
    plugins: [
      ...given.plugins,
      entriesPlugin(project, indexer),
      ...createStoryPlugins(project, compilers, new Set(indexer.latest.loadable.values())),
      fastStartPlugin(project, indexer),
      hotBoundaryPlugin(project, indexer),
      hotUpdatePlugin(project, indexer),
      overridePlugin(project, indexer, final, given),
    ],
  };
}
