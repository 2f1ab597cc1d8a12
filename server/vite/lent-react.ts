import type { Alias, UserConfig } from 'vite';
import { getBuiltFile } from '../system/own-package.ts';

/** React's modules, and the built file that has the dock's copy of each. */
export const LENT_MODULES = {
  react: 'hosts/page/bundled-react',
  'react/jsx-runtime': 'hosts/page/bundled-react-jsx-runtime',
  'react/jsx-dev-runtime': 'hosts/page/bundled-react-jsx-dev-runtime',
  'react-dom': 'hosts/page/bundled-react-dom',
  'react-dom/client': 'hosts/page/bundled-react-dom-client',
};

export type ReactModule = keyof typeof LENT_MODULES;

export const REACT_MODULES = Object.keys(LENT_MODULES) as ReactModule[];

export const aliasReact = (toReplacement: (name: ReactModule) => string): Alias[] =>
  REACT_MODULES.map((name) => ({
    find: new RegExp(`^${name}$`),
    replacement: toReplacement(name),
  }));

/** Aliases that lead React's modules to the dock's copy. */
export const aliasLentReact = (): Alias[] => aliasReact((name) => getBuiltFile(LENT_MODULES[name]));

export function hasReactAlias({ resolve: { alias = [] } = {} }: UserConfig): boolean {
  const patterns = Array.isArray(alias) ? alias.map(({ find }) => find) : Object.keys(alias);
  return patterns.some(
    (find) => find === 'react' || (find instanceof RegExp && find.test('react')),
  );
}
