import type { Alias, Plugin } from 'vite';
import type { Project } from '../project/read-project.ts';
import { isAbsent, listStandIns } from '../project/stand-ins.ts';
import { getDistDir } from '../system/own-package.ts';
import { findPackage } from '../system/packages.ts';
import { isInPackage, isInside } from '../system/paths.ts';
import { findDocsReact } from './find-docs-react.ts';
import {
  getAnnotationModules,
  getOwnModules,
  INERT_ADDON_MODULE,
  listReplacements,
  MANAGER_API_MODULE,
  STORYBOOK_BLOCKS,
} from './module-names.ts';
import {
  findTestPackage,
  getTestModule,
  OLD_TEST_PACKAGE,
  OWN_TEST_PACKAGE,
  TEST_PACKAGE,
} from './test-package.ts';

export const TEST_WRAPPER = '/@previewkit/storybook-test.js';

/** How the story runtime imports `previewkit/test`, where it finds no package of Storybook's. */
export const OWN_TEST_IMPORT = './test-api/index.js';

/** Hands on the project's test package, and tells the story runtime that it is in use. */
const printTestWrapper = (project: Project) => `export * from '${getTestModule(project)}';
globalThis[Symbol.for('previewkit.usesTestPackage')] = true;`;

/** Storybook 8 gives these `@storybook/…` packages to all code, whether or not they are installed. */
const PROVIDED_BY_STORYBOOK = [
  'channels',
  'client-logger',
  'components',
  'core-events',
  'csf',
  'preview-api',
  'theming',
  'types',
];

/** These only work inside our pages, so a package that builds on Storybook's gets ours. */
const isAlsoForPackages = ([find, name]: [RegExp, string]) =>
  name === MANAGER_API_MODULE || find === STORYBOOK_BLOCKS;

const exactly = (name: string) => new RegExp(`^${name}$`);

function aliasStorybookPackages(project: Project, ownTest: string): Alias[] {
  const { storybook, viteRoot } = project;
  const test = findTestPackage(project) ?? ownTest;
  const provided = PROVIDED_BY_STORYBOOK.filter(
    (name) =>
      storybook?.exports?.[`./internal/${name}`] && !findPackage(viteRoot, `@storybook/${name}`),
  );
  return [
    ...provided.map((name) => ({
      find: `@storybook/${name}`,
      replacement: `storybook/internal/${name}`,
    })),
    // Both names mean one copy, so that all spies are known to one `expect`.
    ...[OLD_TEST_PACKAGE, TEST_PACKAGE]
      .filter((name) => name !== test)
      .map((name) => ({ find: exactly(name), replacement: test })),
  ];
}

/** The modules of Storybook's that the project lacks, and the one of ours for each. */
const listAbsent = ({ viteRoot, framework }: Project): [RegExp, string][] =>
  listStandIns(framework.modules).flatMap(({ module, names }) =>
    names
      .filter((name) => isAbsent(name, viteRoot))
      .map((name): [RegExp, string] => [exactly(name), module]),
  );

/**
 * Aliases apply inside other packages too. Storybook's own packages need more of each other than we
 * provide, so where Storybook is installed they keep it, and meet us on the window's channel.
 */
export function createAliases(project: Project): Alias[] {
  const own = getOwnModules(project);
  const named = [...own, ...getAnnotationModules(project)];
  const replaced = [
    ...listReplacements(project).filter((each) => !project.storybook || isAlsoForPackages(each)),
    ...listAbsent(project),
  ];
  return [
    ...named.map(([name, file]) => ({ find: exactly(name), replacement: file })),
    ...replaced.map(([find, name]) => ({ find, replacement: own.get(name) as string })),
    ...aliasStorybookPackages(project, own.get(OWN_TEST_PACKAGE) as string),
    ...findDocsReact(project).alias,
  ];
}

/** Points the project's imports of Storybook's modules at ours. */
export function resolvePlugin(project: Project): Plugin {
  const { previewFile, storybook } = project;
  const replacements = [...listReplacements(project), ...listAbsent(project)];
  const dist = getDistDir();
  const filter = { id: /^@?storybook\/|^\/@previewkit\/storybook-test|^\.\/test-api\// };
  const testModule = getTestModule(project);
  return {
    name: 'previewkit:resolve',
    enforce: 'pre',
    resolveId: {
      filter,
      // Before the aliases, which are for packages.
      order: 'pre',
      async handler(id, importer = '', options) {
        if (id === TEST_WRAPPER) return id;
        if (!filter.id.test(id) || importer === TEST_WRAPPER) return;
        const resolve = (name: string) =>
          this.resolve(name, importer, { ...options, skipSelf: true });
        // So that a site holds only the test package that it uses.
        if (id === OWN_TEST_IMPORT && isInside(dist, importer)) return resolve(testModule);
        if (isInside(dist, importer) || isInPackage(importer)) return;
        const name = replacements.find(([pattern]) => pattern.test(id))?.[1];
        // Since Storybook 9 a preview file imports only the addon, and its stories need no blocks.
        const wantsAddon = importer === previewFile && (storybook?.major ?? 9) >= 9;
        if (id === '@storybook/addon-docs' && wantsAddon) return resolve(INERT_ADDON_MODULE);
        if (name) return resolve(name);
        if (id !== TEST_PACKAGE && id !== OLD_TEST_PACKAGE) return;
        const resolved = await resolve(testModule);
        return (options as { scan?: boolean }).scan ? resolved : resolved && TEST_WRAPPER;
      },
    },
    load: {
      filter,
      handler: (id) => (id === TEST_WRAPPER ? printTestWrapper(project) : undefined),
    },
  };
}
