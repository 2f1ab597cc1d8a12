import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { UserConfig } from 'vite';
import { listAddons, listUnsupported } from './list-unsupported.ts';
import { checkReact, loadVite, type Vite } from './load-vite.ts';
import { loadViteConfig } from './load-vite-config.ts';
import {
  loadMainConfig,
  type MainConfig,
  type MainOptions,
  resolveSetting,
} from './main-config.ts';
import { toImportPath, toPosix } from './paths.ts';
import { type StaticDir, toStaticDirs } from './static-dirs.ts';
import { getDefaultSources, type StorySource, toStorySources } from './story-sources.ts';
import { UserError } from './user-error.ts';

/** Everything that is read once, at the start. Paths are absolute, with forward slashes. */
export interface Project {
  vite: Vite;
  command: 'serve' | 'build';
  /** When the reading began, in milliseconds since 1970. */
  loadedAt: number;
  root: string;
  configDir: string;
  previewFile?: string;
  managerFile?: string;
  /** The files whose change needs a restart. */
  configFiles: string[];
  viteConfig: UserConfig;
  viteFinal(config: UserConfig): Promise<UserConfig>;
  sources: StorySource[];
  /** A later one wins where two hold the same file. */
  staticDirs: StaticDir[];
  previewHead: string;
  previewBody: string;
  env: Record<string, string>;
  /** The addons that `features` turns off. */
  features: Record<string, false>;
  /** What is not supported, a sentence each. */
  notices: string[];
}

const EXTENSIONS = ['ts', 'tsx', 'js', 'jsx', 'mts', 'mjs', 'cts', 'cjs'];

const findModule = (dir: string, name: string) =>
  EXTENSIONS.map((extension) => `${dir}/${name}.${extension}`).find(existsSync);

const readIfPresent = (file: string) =>
  existsSync(file) ? readFileSync(file, 'utf8').replace(/^\uFEFF/, '') : '';

async function readMain(main: MainConfig, root: string, options: MainOptions) {
  const { configDir } = options;
  const html = (name: string) => readIfPresent(`${configDir}/preview-${name}.html`);
  // With our Storybook addon, `false` only tells Storybook's own tool to make way for ours.
  const makesWay = listAddons(main).some((name) => name.startsWith('previewkit'));
  const off = Object.entries(main.features ?? {}).filter(([, on]) => on === false && !makesWay);
  return {
    sources: main.stories
      ? toStorySources(await resolveSetting(main.stories, [], options), configDir)
      : getDefaultSources(root),
    staticDirs: toStaticDirs(await resolveSetting(main.staticDirs, [], options), configDir),
    previewHead: await resolveSetting(main.previewHead, html('head'), options),
    previewBody: await resolveSetting(main.previewBody, html('body'), options),
    env: await resolveSetting(main.env, {}, options),
    features: Object.fromEntries(off) as Project['features'],
  };
}

export async function loadProject(
  cwd: string,
  givenConfigDir: string | undefined,
  command: Project['command'],
): Promise<Project> {
  const loadedAt = Date.now();
  const root = toPosix(realpathSync(cwd));
  const configDir = toPosix(resolve(root, givenConfigDir ?? '.storybook'));
  if (givenConfigDir && !existsSync(configDir)) {
    throw new UserError(`the config folder ${givenConfigDir} does not exist.`);
  }
  // Vite sets this before it reads a config, and plugins read it as they are created.
  process.env.NODE_ENV ??= command === 'build' ? 'production' : 'development';
  const vite = await loadVite(root);
  checkReact(root);
  const options: MainOptions = {
    configDir,
    configType: command === 'build' ? 'PRODUCTION' : 'DEVELOPMENT',
  };

  const mainFile = findModule(configDir, 'main');
  const shown = toImportPath(root, mainFile ?? configDir);
  const blameMain = (error: unknown): never => {
    throw new UserError(`${shown} could not be used.`, error);
  };
  const { main, files } = mainFile
    ? await loadMainConfig(vite, mainFile, root).catch(blameMain)
    : { main: {} as MainConfig, files: [] };
  const settings = await readMain(main, root, options).catch(blameMain);

  const builder = Object(main.framework).options?.builder ?? main.core?.builder?.options;
  const configPath = builder?.viteConfigPath && resolve(root, builder.viteConfigPath);
  const { viteConfig, files: viteFiles } = await loadViteConfig(vite, root, command, configPath);
  const html = ['head', 'body'].map((name) => `${configDir}/preview-${name}.html`);
  const missing = settings.staticDirs.filter(({ from }) => !existsSync(from));

  return {
    ...settings,
    vite,
    command,
    loadedAt,
    root,
    configDir,
    previewFile: findModule(configDir, 'preview'),
    managerFile: findModule(configDir, 'manager'),
    configFiles: [mainFile ?? '', ...files, ...viteFiles, ...html]
      .filter(existsSync)
      .map((file) => toPosix(resolve(file))),
    viteConfig,
    viteFinal: async (config) =>
      (await (async () => main.viteFinal?.(config, options))().catch(blameMain)) ?? config,
    staticDirs: settings.staticDirs.filter((dir) => !missing.includes(dir)),
    notices: [
      ...listUnsupported(main, shown),
      ...(existsSync(`${configDir}/manager-head.html`)
        ? ['manager-head.html is not supported.']
        : []),
      ...missing.map(({ from }) => `the static folder ${toImportPath(root, from)} does not exist.`),
    ],
  };
}
