import type { Alias, UserConfig } from 'vite';
import { getBuiltFile, getDistDir } from '../../server/system/own-package.ts';
import { findModule } from './find-module.ts';

/** React's modules, and the built file that has the dock's copy of each. */
export const LENT_MODULES = {
  react: 'hosts/page/bundled-react',
  'react/jsx-runtime': 'hosts/page/bundled-react-jsx-runtime',
  'react/jsx-dev-runtime': 'hosts/page/bundled-react-jsx-dev-runtime',
  'react-dom': 'hosts/page/bundled-react-dom',
  'react-dom/client': 'hosts/page/bundled-react-dom-client',
};

function hasReactAlias({ resolve: { alias = [] } = {} }: UserConfig): boolean {
  const patterns = Array.isArray(alias) ? alias.map(({ find }) => find) : Object.keys(alias);
  return patterns.some(
    (find) => find === 'react' || (find instanceof RegExp && find.test('react')),
  );
}

/** Aliases that give addons the dock's React, or none if they would find another. */
export function lendReact(config: UserConfig, root: string): Alias[] {
  // pnpm keeps a React that only an addon asked for out of the root's reach, but within ours.
  if (hasReactAlias(config) || [root, getDistDir()].some((dir) => findModule('react', dir)))
    return [];
  return Object.entries(LENT_MODULES).map(([specifier, name]) => ({
    find: new RegExp(`^${specifier}$`),
    replacement: getBuiltFile(name),
  }));
}
