import type { Plugin } from 'vite';
import type { Project } from '../project/read-project.ts';
import { runsOnReact } from '../project/runs-on-react.ts';
import { axePlugin } from './axe-plugin.ts';
import { encodingPlugin } from './encoding-plugin.ts';
import { noPackageMapsPlugin } from './fast-start-plugin.ts';
import { jsxInJsPlugin } from './jsx-in-js-plugin.ts';
import { mockPlugin } from './mock-plugin.ts';
import { resolvePlugin } from './resolve-plugin.ts';
import { scanPlugins } from './scan-plugins.ts';
import { watchImportsPlugin } from './watch-imports-plugin.ts';
import { webpackPathsPlugin } from './webpack-paths-plugin.ts';

/** Elsewhere a tag in a script is part of a template, or is for a plugin of the project's. */
const isWrittenInJsx = ({ framework }: Project) =>
  runsOnReact(framework) || framework.singletons.includes('preact');

/**
 * The plugins that stories need, in the workbench and in tests alike.
 * @param compilers Those of the caller and of the project, which go in between.
 * @param parsed The files that are known to have no syntax error.
 */
export const createStoryPlugins = (
  project: Project,
  compilers: Plugin[],
  parsed: ReadonlySet<string> = new Set(),
): Plugin[] => [
  ...mockPlugin(project),
  resolvePlugin(project),
  axePlugin(project),
  ...project.framework.createPlugins(),
  ...compilers,
  ...(isWrittenInJsx(project) ? [jsxInJsPlugin(project.vite)] : []),
  encodingPlugin(),
  ...webpackPathsPlugin(project),
  ...scanPlugins(project.vite, parsed),
  watchImportsPlugin(),
  noPackageMapsPlugin(),
];
