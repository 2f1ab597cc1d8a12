import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { REACT_NAMES } from '../../frameworks/react/node/module-names.ts';
import { findPackage, getPackageName } from '../../server/system/packages.ts';
import { findStandIn, STORYBOOK_MODULES } from '../../server/vite/find-stand-in.ts';

/**
 * Leads the imports of Storybook's packages that are not installed to previewkit's modules. It is
 * for your own Vitest tests that import stories: previewkit's commands do this themselves.
 * @example
 * export default defineConfig({ plugins: [storybookImports()] });
 */
export const storybookImports = (): Plugin => ({
  name: 'previewkit:storybook-imports',
  config({ root = '.' }) {
    const alias = STORYBOOK_MODULES.flatMap((name) => {
      const isInstalled = findPackage(resolve(root), getPackageName(name));
      const replacement = !isInstalled && findStandIn(REACT_NAMES, name);
      return replacement ? { find: new RegExp(`^${name}$`), replacement } : [];
    });
    return { resolve: { alias } };
  },
});
