import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { UserConfig } from 'vite';
import { readField } from '../../addons/api/read-field.ts';
import type { RefConfig } from '../../stories/protocol/refs.ts';
import { decodeReads } from '../patches/decode-reads.ts';
import { findModule } from '../system/find-script.ts';
import { loadVite, type Vite } from '../system/load-vite.ts';
import { findPackage, type InstalledPackage, isBareImport } from '../system/packages.ts';
import { toImportPath, toPosix } from '../system/paths.ts';
import { UserError } from '../system/user-error.ts';
import { checkMarkup, MARKUP_FILES } from './check-markup.ts';
import { checkTsconfigs } from './check-tsconfigs.ts';
import { checkVersions } from './check-versions.ts';
import { findIgnoredSettings } from './find-ignored-settings.ts';
import type { FindFramework, Framework } from './framework.ts';
import { listUnsupported } from './list-unsupported.ts';
import { loadMainFile } from './load-config-file.ts';
import { loadViteConfig } from './load-vite-config.ts';
import {
  getFrameworkName,
  getFrameworkOptions,
  type MainConfig,
  type Settings,
  usesOtherBundler,
} from './main-config.ts';
import { type ManagerEntry, readManagerFiles } from './manager-entries.ts';
import { Presets } from './presets.ts';
import { type PreviewSetup, readPreviewSetup } from './read-preview-setup.ts';
import { readSettings } from './read-settings.ts';
import { readWebpackPaths, type WebpackPaths } from './read-webpack-paths.ts';
import type { StaticDir } from './static-dirs.ts';
import type { StorySource } from './story-sources.ts';
import { type Font, findStorybookFonts } from './storybook-fonts.ts';
import { readTestBuild, trimForTests, withoutDisabledAddons } from './test-build.ts';
import { describeIgnored, type IgnoredSetting } from './unsupported-settings.ts';

/** Everything that is read once, at the start. Paths are absolute, with forward slashes. */
export interface Project {
  vite: Vite;
  command: 'serve' | 'build';
  /** When the reading began, in milliseconds since 1970. */
  loadedAt: number;
  /** The working folder. Paths in messages and in `index.json` start here. */
  root: string;
  /** The package that the stories belong to, where its Vite config and its imports are found. */
  viteRoot: string;
  configDir: string;
  previewFile?: string;
  previewSetup: PreviewSetup;
  /** The preview side of each addon, and `previewAnnotations`. */
  annotationFiles: string[];
  /** `manager.*`, where the project's own Vite compiles it. */
  managerFile?: string;
  /** The manager side of each addon, and `managerEntries`. */
  managerEntries: ManagerEntry[];
  /** The files whose change needs a restart. */
  configFiles: string[];
  storybook?: InstalledPackage;
  /** The packages in `addons`, and those of them whose own code runs here. */
  addons: { listed: string[]; running: string[] };
  framework: Framework;
  viteConfig: UserConfig;
  viteFinal(config: UserConfig): Promise<UserConfig>;
  /** Only for a project whose Storybook is not built with Vite. */
  webpackPaths?: WebpackPaths;
  allowedHosts?: string[] | true;
  sources: StorySource[];
  /** A later one wins where two hold the same file. */
  staticDirs: StaticDir[];
  fonts: Font[];
  previewHead: string;
  previewBody: string;
  managerHead: string;
  /** The project's own icon, as a path in the site that starts with a slash. */
  favicon?: string;
  env: Record<string, string>;
  features: Record<string, unknown>;
  typescript: Settings['typescript'];
  docs: Settings['docs'];
  /** What the project passes to the MDX compiler, such as `remarkPlugins`. */
  mdxOptions: object;
  tags: Settings['tags'];
  refs: RefConfig[];
  storySorts: Settings['storySorts'];
  /** Whether `main.*` lists `@storybook/addon-docs`, with which a site has the source of its stories. */
  usesDocsAddon: boolean;
  /** Whether the dev server's pages are cross-origin isolated. */
  isIsolated?: boolean;
  /** The package that `main.*` names as its framework. */
  frameworkName?: string;
  frameworkOptions: object;
  /** Whether the `autodocs` tag makes no page. */
  skipsAutodocs?: boolean;
  /** Whether a built site has only the page of stories, and nothing for the manager. */
  isPreviewOnly?: boolean;
  /** Whether a minifier must keep the names of functions. @default where there are docs pages */
  keepsNames?: boolean;
  /** Whether a built site has a `project.json`. */
  writesProjectFile: boolean;
  logLevel?: string;
  /** `experimental_manifests` of `main.*` and its addons. */
  changeManifests(manifests: object, options: object): Promise<unknown>;
  /** The settings of `main.*` that have no effect. The notices name them too. */
  ignoredSettings: IgnoredSetting[];
  /** What is not supported, a sentence each. `viteFinal` may add to them. */
  getNotices(): string[];
}

/** The config folder's parent, as in Storybook, unless that is a plain folder such as `config/`. */
function findViteRoot(root: string, configDir: string): string {
  const parent = dirname(configDir);
  const isPackage = existsSync(`${parent}/package.json`) || findModule(parent, 'vite.config');
  return isPackage ? parent : root;
}

/** The workbench stands in for Storybook's frameworks, but for this one, which adds to React's. */
const getFrameworkPreset = (main: MainConfig) =>
  /native-web-vite$/.test(getFrameworkName(main) ?? '') ? main.framework : undefined;

export interface LoadOptions {
  findFramework: FindFramework;
  /** The folder of a tool whose own Vite is to be used. @default the project's */
  findViteFrom?(viteRoot: string): Promise<string>;
  /** Whether the caller has the project's Vite config already. @default false */
  hasViteConfig?: boolean;
  /** Whether to leave out what `build.test` in `main.*` says. @default false */
  isTestBuild?: boolean;
  /** Whether to list only docs pages, whatever `docs.docsMode` says. @default false */
  isDocsMode?: boolean;
}

export async function readProject(
  cwd: string,
  givenConfigDir: string | undefined,
  command: Project['command'],
  { findFramework, findViteFrom, hasViteConfig, isTestBuild, isDocsMode }: LoadOptions,
): Promise<Project> {
  const loadedAt = Date.now();
  decodeReads();
  const root = toPosix(realpathSync(cwd));
  const wanted = resolve(root, givenConfigDir ?? '.storybook');
  if (givenConfigDir && !existsSync(wanted)) {
    throw new UserError(`the config folder ${givenConfigDir} does not exist.`);
  }
  const configDir = toPosix(wanted);
  const viteRoot = findViteRoot(root, configDir);
  // Vite and Storybook set these before they read a config, and configs choose plugins by them.
  process.env.NODE_ENV ??= command === 'build' ? 'production' : 'development';
  process.env.STORYBOOK ??= 'true';
  const vite = await loadVite((await findViteFrom?.(viteRoot)) ?? viteRoot);

  const mainFile = findModule(configDir, 'main');
  const shownMain = toImportPath(root, mainFile ?? configDir);
  const blameMain = (error: unknown): never => {
    if (error instanceof UserError && error.message.startsWith(shownMain)) throw error;
    throw new UserError(`${shownMain} could not be used.`, error);
  };
  const loaded = mainFile && (await loadMainFile(vite, mainFile, viteRoot).catch(blameMain));
  const { config: main, files }: { config: MainConfig; files: string[] } = loaded || {
    config: {},
    files: [],
  };
  const configType = command === 'build' ? 'PRODUCTION' : 'DEVELOPMENT';
  const presets = new Presets({ configDir, configType }, shownMain);
  const testBuild = isTestBuild
    ? await readTestBuild(main, { configDir, configType }).catch(blameMain)
    : undefined;
  await presets
    .load(withoutDisabledAddons(main, testBuild), getFrameworkPreset(main))
    .catch(blameMain);
  const folders = { root, viteRoot, configDir };
  const { core, notices, ...settings } = await readSettings(vite, main, presets, folders).catch(
    blameMain,
  );

  const previewFile = findModule(configDir, 'preview');
  const { typescript } = settings;
  const framework = await findFramework({ ...folders, vite, main, previewFile, typescript });
  await checkMarkup(settings, folders, shownMain);

  const frameworkOptions = getFrameworkOptions(main);
  const builder = {
    ...(typeof core.builder === 'object' && core.builder?.options),
    ...frameworkOptions.builder,
    ...(hasViteConfig && { viteConfigPath: null }),
  };
  const sourceDirs = [configDir, ...settings.sources.map(({ directory }) => directory)];
  const tsconfigNotices = checkTsconfigs(vite, root, sourceDirs);
  const { viteConfig, files: viteFiles } = await loadViteConfig(
    vite,
    viteRoot,
    command,
    builder,
  ).catch((error: Error) => {
    throw new UserError(error.message, tsconfigNotices.join('\n'));
  });
  const html = Object.values(MARKUP_FILES).map((name) => `${configDir}/${name}`);
  const previewSetup = await readPreviewSetup(vite, previewFile);
  const storybook = findPackage(viteRoot, 'storybook');
  const ignoredSettings = await findIgnoredSettings(main, presets, shownMain);
  const managerFile = findModule(configDir, 'manager');
  const fonts = findStorybookFonts(storybook);
  const addons = [...presets.needManager];
  const webpackPaths = usesOtherBundler(main) ? await readWebpackPaths(presets) : undefined;

  const project: Project = {
    ...settings,
    ...folders,
    vite,
    command,
    loadedAt,
    previewFile,
    previewSetup,
    // As in Storybook, `definePreview` lists its addons itself.
    annotationFiles: previewSetup.isFactory
      ? []
      : [...framework.annotationFiles, ...settings.annotationFiles],
    ...(await readManagerFiles(presets, folders, managerFile, framework)),
    configFiles: [mainFile ?? '', ...files, ...presets.files, ...viteFiles, ...html]
      .concat(framework.configFiles ?? [])
      .filter(existsSync)
      .map((file) => toPosix(resolve(file))),
    storybook,
    addons: {
      listed: [...presets.packages].filter(isBareImport),
      running: [...presets.loaded].filter(isBareImport),
    },
    framework,
    fonts,
    staticDirs: [...fonts, ...settings.staticDirs],
    viteConfig,
    viteFinal: async (config) =>
      presets.apply(
        'viteFinal',
        (await framework.extendViteConfig?.(config, webpackPaths)) ?? config,
      ),
    webpackPaths,
    allowedHosts: core.allowedHosts,
    isIsolated: core.crossOriginIsolated,
    ...(isDocsMode && { docs: { ...settings.docs, docsMode: true } }),
    ...(testBuild && { refs: [] }),
    frameworkName: getFrameworkName(main),
    frameworkOptions,
    ignoredSettings,
    changeManifests: (manifests, options) =>
      presets.apply('experimental_manifests', manifests, options),
    writesProjectFile: !readField(core, 'disableProjectJson'),
    getNotices: () => [
      ...checkVersions(viteRoot, vite),
      ...framework.notices,
      ...tsconfigNotices,
      ...listUnsupported(main, framework, addons),
      ...ignoredSettings.map(describeIgnored),
      ...notices,
      ...previewSetup.notices,
      ...presets.notices,
    ],
  };
  return testBuild ? trimForTests(project, testBuild) : project;
}
