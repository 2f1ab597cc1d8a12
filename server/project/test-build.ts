import type { UserConfig } from 'vite';
import type { Framework } from './framework.ts';
import { type MainConfig, toPackageName } from './main-config.ts';
import type { StorySource } from './story-sources.ts';

/** `build.test` in `main.*`, which says what `build --test` leaves out. */
export interface TestBuild {
  disabledAddons?: string[];
  disableMDXEntries?: boolean;
  disableAutoDocs?: boolean;
  disableDocgen?: boolean;
  disableSourcemaps?: boolean;
}

export async function readTestBuild({ build }: MainConfig, options: object): Promise<TestBuild> {
  const given = typeof build === 'function' ? await build({}, { ...options, test: true }) : build;
  const test: TestBuild = {
    disabledAddons: ['@storybook/addon-coverage'],
    disableMDXEntries: true,
    disableAutoDocs: true,
    disableDocgen: true,
    disableSourcemaps: true,
    ...given?.test,
  };
  if (!Array.isArray(test.disabledAddons ?? []))
    throw new Error('`build.test.disabledAddons` must be a list of names.');
  return test;
}

/** As in Storybook, a part of an addon's name is enough. */
export function withoutDisabledAddons(main: MainConfig, test: TestBuild = {}): MainConfig {
  const { disabledAddons } = test;
  if (!disabledAddons || !Array.isArray(main.addons)) return main;
  const addons = main.addons.filter(
    (addon) => !disabledAddons.some((name) => toPackageName(addon).includes(name)),
  );
  return { ...main, addons };
}

interface Trimmable {
  sources: StorySource[];
  framework: Framework;
  viteConfig: UserConfig;
}

/** The project without what only a reader of the site needs. */
export function trimForTests<Project extends Trimmable>(
  project: Project,
  test: TestBuild,
): Project {
  const { sources, framework, viteConfig } = project;
  return {
    ...project,
    sources: test.disableMDXEntries
      ? sources.map((source) => ({ ...source, ignore: [...source.ignore, '**/*.mdx'] }))
      : sources,
    skipsAutodocs: test.disableAutoDocs,
    framework: test.disableDocgen ? { ...framework, propTypes: undefined } : framework,
    viteConfig: {
      ...viteConfig,
      build: { ...viteConfig.build, sourcemap: !test.disableSourcemaps },
    },
  };
}
