import type { Alias, Plugin } from 'vite';
import { getDistDir } from '../project/own-package.ts';
import { isInside, isInstalled } from '../project/paths.ts';
import { getOwnModules, MANAGER_API_MODULE, REPLACEMENTS } from './module-names.ts';

const TEST_PACKAGE = 'storybook/test';
export const TEST_WRAPPER = '/@previewkit/storybook-test.js';

/** Hands on the project's own package, and tells the story runtime that it is in use. */
const TEST_WRAPPER_CODE = `export * from '${TEST_PACKAGE}';
globalThis[Symbol.for('previewkit.usesTestPackage')] = true;`;

/**
 * Aliases apply inside other packages too. Storybook's own packages need more of each other than we
 * provide, so where Storybook is installed they keep it, and meet us on the window's channel.
 */
export function createAliases(root: string): Alias[] {
  const own = getOwnModules();
  const hasStorybook = isInstalled(root, 'storybook');
  return [
    ...[...own].map(([name, file]) => ({ find: new RegExp(`^${name}$`), replacement: file })),
    ...REPLACEMENTS.filter(([, name]) => !hasStorybook || name === MANAGER_API_MODULE).map(
      ([find, name]) => ({ find, replacement: own.get(name) as string }),
    ),
  ];
}

/** Points the project's imports of Storybook's modules at ours. */
export function resolvePlugin(): Plugin {
  const dist = getDistDir();
  return {
    name: 'previewkit:resolve',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^@?storybook\/|^\/@previewkit\/storybook-test/ },
      async handler(id, importer = '', options) {
        if (id === TEST_WRAPPER) return id;
        if (importer === TEST_WRAPPER || isInside(dist, importer)) return;
        const name = REPLACEMENTS.find(([pattern]) => pattern.test(id))?.[1];
        if (importer.includes('/node_modules/')) return;
        if (name) return this.resolve(name, importer, options);
        if (id !== TEST_PACKAGE || (options as { scan?: boolean }).scan) return;
        return (await this.resolve(id, importer, options)) && TEST_WRAPPER;
      },
    },
    load: { filter: { id: /^\/@previewkit\/storybook-test/ }, handler: () => TEST_WRAPPER_CODE },
  };
}
