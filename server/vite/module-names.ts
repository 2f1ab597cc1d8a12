import { join } from 'node:path';
import type { FrameworkNames } from '../project/name-modules.ts';
import type { Project } from '../project/read-project.ts';
import { runsOnReact } from '../project/runs-on-react.ts';
import { listStandIns } from '../project/stand-ins.ts';
import { getBuiltFile, getDistDir, readOwnPackage } from '../system/own-package.ts';
import { isInPackage, isInside, toPosix } from '../system/paths.ts';
import { OWN_TEST_PACKAGE } from './test-package.ts';

/** The names under which the generated entries import our pages. They are not public. */
export const PREVIEW_MODULE = 'previewkit/workbench/preview';
export const MANAGER_API_MODULE = 'previewkit/workbench/manager-api';
export const FRAMEWORK_MODULE = 'previewkit/workbench/framework';
export const INERT_ADDON_MODULE = 'previewkit/workbench/inert-addon';
const ADDON_MEASURE_MODULE = 'previewkit/workbench/addon-measure';
export const BLOCKS_MODULE = 'previewkit/blocks';
export const DOCS_MODULE = 'previewkit/workbench/docs';
export const ADDON_DOCS_MODULE = 'previewkit/workbench/addon-docs';
export const TEST_PAGE_MODULE = 'previewkit/workbench/test-page';
export const GHOST_MODULE = 'previewkit/workbench/ghost';
export const WATCH_CALLS_MODULE = 'previewkit/workbench/watch-calls';
export const AUTOMOCK_MODULE = 'previewkit/workbench/automock';

/** How the ids start of the modules that a build puts in the place of broken ones. */
export const BROKEN_PREFIX = '\0previewkit-broken-';

/** The manager, shipped built with a React of its own. It shows while Vite still bundles. */
export const READY_MANAGER = {
  dir: 'hosts/workbench/ready-manager',
  global: 'previewkitManager',
  url: '/@previewkit/ready-manager/',
};

const BROWSER_ENTRIES = [
  'logger',
  'channel',
  'preview-api',
  'manager-api',
  'actions',
  'highlight',
  'measure',
  'viewport',
  'test',
];

interface HasFramework {
  framework: FrameworkNames;
}

/** The file of each module of ours that a page may import, whether or not the project has us installed. */
export function getOwnModules({ framework }: HasFramework): Map<string, string> {
  const { dir, exports } = readOwnPackage();
  const toFile = (entry: string) => toPosix(join(dir, exports[entry]?.default ?? ''));
  return new Map([
    ['previewkit', toFile('.')],
    ...BROWSER_ENTRIES.map((name) => [`previewkit/${name}`, toFile(`./${name}`)] as const),
    [PREVIEW_MODULE, getBuiltFile('hosts/workbench/preview/start-preview')],
    [MANAGER_API_MODULE, getBuiltFile('hosts/workbench/manager/compat/manager-api')],
    [FRAMEWORK_MODULE, framework.runtimeFile],
    ...Object.entries(framework.modules),
    ...listStandIns(framework.modules).map(({ module, file }) => [module, file] as const),
    [BLOCKS_MODULE, getBuiltFile('addons/docs/index')],
    [DOCS_MODULE, getBuiltFile('hosts/workbench/preview/docs/docs-view')],
    [ADDON_DOCS_MODULE, getBuiltFile('hosts/workbench/preview/docs/addon-docs')],
    [TEST_PAGE_MODULE, getBuiltFile('hosts/vitest/page/start-test-page')],
    [GHOST_MODULE, getBuiltFile('hosts/vitest/page/create-ghost')],
    [WATCH_CALLS_MODULE, getBuiltFile('stories/play-report/calls/watch-calls')],
    [AUTOMOCK_MODULE, getBuiltFile('stories/compat/automock')],
    [ADDON_MEASURE_MODULE, getBuiltFile('stories/compat/addon-measure')],
    [INERT_ADDON_MODULE, getBuiltFile('stories/compat/inert-addon')],
  ]);
}

/** A name for each annotation file that is in a package. Vite only bundles what has a name. */
export const getAnnotationModules = ({ annotationFiles }: Project): Map<string, string> =>
  new Map(
    annotationFiles
      .filter((file) => isInPackage(file) || isInside(getDistDir(), file))
      .map((file, index) => [`previewkit/workbench/annotations-${index}`, file]),
  );

const FOR_DOCS = [BLOCKS_MODULE, DOCS_MODULE, ADDON_DOCS_MODULE];
const NEVER_TESTED = ['previewkit', PREVIEW_MODULE, DOCS_MODULE, WATCH_CALLS_MODULE];
const FOR_TESTS = [TEST_PAGE_MODULE, GHOST_MODULE];

const isForManager = (name: string) => name === 'previewkit' || name.includes('manager');

/** Without the test package, which is bundled only where a story needs it. */
const listModules = (project: Project) =>
  [...getOwnModules(project).keys(), ...getAnnotationModules(project).keys()].filter(
    (name) => name !== OWN_TEST_PACKAGE,
  );

/** Our modules that Vite bundles for the workbench. */
export const listBundledModules = (project: Project, hasDocs: boolean): string[] =>
  listModules(project)
    .filter((name) => !FOR_TESTS.includes(name) && (hasDocs || !FOR_DOCS.includes(name)))
    .filter((name) => !!project.managerFile || !isForManager(name));

/**
 * Our modules that Vite bundles for a test run. Its search does not find those that stand in for
 * Storybook's, and one that it meets mid-run makes it reload.
 */
export const listTestModules = (project: Project): string[] =>
  listModules(project)
    .filter((name) => !NEVER_TESTED.includes(name))
    .filter((name) => name !== GHOST_MODULE || runsOnReact(project.framework));

export const STORYBOOK_BLOCKS = /^@storybook\/(addon-docs\/)?blocks$/;

/** Storybook's modules, under their present and earlier names, and the one of ours for each. */
export const listReplacements = ({ framework }: HasFramework): [RegExp, string][] => [
  ...framework.replacements,
  [/^(storybook\/|@storybook\/addon-)actions(\/decorator)?$/, 'previewkit/actions'],
  [/^(storybook\/|@storybook\/addon-)highlight$/, 'previewkit/highlight'],
  [/^(storybook\/internal|@storybook)\/client-logger$/, 'previewkit/logger'],
  [/^(storybook(\/internal)?|@storybook)\/manager-api$/, MANAGER_API_MODULE],
  [/^@storybook\/addon-measure(\/preview)?$/, ADDON_MEASURE_MODULE],
  [STORYBOOK_BLOCKS, ADDON_DOCS_MODULE],
  [/^@storybook\/addon-docs$/, ADDON_DOCS_MODULE],
  [/^@storybook\/addon-(a11y|docs|vitest)(\/preview)?$/, INERT_ADDON_MODULE],
];
