import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Alias, UserConfig } from 'vite';
import { findModule } from './find-module.ts';

/** React's modules, and the names under which scripts/bundle-page.mjs builds them. */
export const LENT_MODULES = {
  react: 'react',
  'react/jsx-runtime': 'react-jsx-runtime',
  'react/jsx-dev-runtime': 'react-jsx-dev-runtime',
  'react-dom': 'react-dom',
  'react-dom/client': 'react-dom-client',
};

function hasReactAlias({ resolve: { alias = [] } = {} }: UserConfig): boolean {
  const patterns = Array.isArray(alias) ? alias.map(({ find }) => find) : Object.keys(alias);
  return patterns.some(
    (find) => find === 'react' || (find instanceof RegExp && find.test('react')),
  );
}

/** Aliases that give addons the dock's React, or none if they would find another. */
export function lendReact(config: UserConfig, root: string): Alias[] {
  const pageDir = join(fileURLToPath(import.meta.url), '../../page');
  // pnpm keeps a React that only an addon asked for out of the root's reach, but within ours.
  if (hasReactAlias(config) || [root, pageDir].some((dir) => findModule('react', dir))) return [];
  return Object.entries(LENT_MODULES).map(([specifier, name]) => ({
    find: new RegExp(`^${specifier}$`),
    replacement: join(pageDir, `bundled-${name}.js`).replaceAll('\\', '/'),
  }));
}
