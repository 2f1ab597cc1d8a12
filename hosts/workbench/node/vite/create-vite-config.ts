import type { InlineConfig, Plugin } from 'vite';
import tanstack from '../../../tanstack/node/index.ts';
import { docgenPlugin } from '../docgen/docgen-plugin.ts';
import type { Indexer } from '../indexer/indexer.ts';
import { findTheming } from '../mdx/find-theming.ts';
import { mdxPlugin } from '../mdx/mdx-plugin.ts';
import { pageDataPlugin } from '../mdx/page-data-plugin.ts';
import { scanMdxPlugin } from '../mdx/scan-mdx-plugin.ts';
import { mockPlugin } from '../mocks/mock-plugin.ts';
import type { Project } from '../project/load-project.ts';
import { axePlugin } from './axe-plugin.ts';
import { createBaseConfig } from './base-config.ts';
import { createLogger } from './create-logger.ts';
import { encodingPlugin } from './encoding-plugin.ts';
import { entriesPlugin } from './entries-plugin.ts';
import { fastStartPlugin, noPackageMapsPlugin } from './fast-start-plugin.ts';
import { hotBoundaryPlugin } from './hot-boundary-plugin.ts';
import { jsxInJsPlugin } from './jsx-in-js-plugin.ts';
import { listBundledModules } from './module-names.ts';
import { overridePlugin } from './override-plugin.ts';
import { selectPlugins } from './project-plugins.ts';
import { createAliases, resolvePlugin } from './resolve-plugin.ts';
import { scanPlugins } from './scan-plugins.ts';
import { webpackPathsPlugin } from './webpack-paths-plugin.ts';

/** The project's Vite config, made to serve or build the workbench in place of its app. */
export async function createViteConfig(
  project: Project,
  indexer: Indexer,
  given: InlineConfig & { plugins: Plugin[] },
): Promise<InlineConfig> {
  const { vite } = project;
  const { hasDocs, index } = indexer.latest;
  const theming = hasDocs && findTheming(project);
  const modules = [...listBundledModules(project, hasDocs), ...(theming ? [theming] : [])];
  const final = await project.viteFinal(
    createBaseConfig(project, Object.values(index.entries), modules),
  );
  const projectPlugins = await selectPlugins(final.plugins, project);
  return {
    ...vite.mergeConfig(final, { resolve: { alias: createAliases(project) } }),
    configFile: false,
    customLogger: final.customLogger ?? createLogger(vite, final),
    plugins: [
      ...given.plugins,
      entriesPlugin(project, indexer),
      ...mockPlugin(project),
      resolvePlugin(project),
      axePlugin(project),
      ...(project.tanstack ? tanstack(project.tanstack) : []),
      mdxPlugin(project, indexer, projectPlugins),
      ...(hasDocs ? [scanMdxPlugin(project), pageDataPlugin(project, indexer)] : []),
      ...docgenPlugin(project, indexer),
      ...projectPlugins,
      jsxInJsPlugin(vite),
      encodingPlugin(project),
      ...webpackPathsPlugin(project),
      ...scanPlugins(vite, new Set(indexer.latest.loadable.values())),
      fastStartPlugin(project, indexer),
      noPackageMapsPlugin(),
      hotBoundaryPlugin(project, indexer),
      overridePlugin(project, indexer, final, given),
    ],
  };
}
