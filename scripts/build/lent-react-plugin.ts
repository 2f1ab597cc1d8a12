import { createRequire } from 'node:module';
import type { Plugin } from 'rolldown';
import { LENT_MODULES } from '../../server/vite/lent-react.ts';
import { ROOT } from './paths.ts';

const require = createRequire(import.meta.url);

/** No such file exists. It has a place among the sources for the sake of `keepApartPlugin`. */
const toId = (name: string) => `${ROOT}/${name}.js`;

const SPECIFIERS = new Map(
  Object.entries(LENT_MODULES).map(([specifier, name]) => [toId(name), specifier]),
);

/** An entry for each module of the dock's React, which is lent to addons and to docs pages. */
export const LENT_INPUT = Object.fromEntries(
  Object.values(LENT_MODULES).map((name) => [name, toId(name)]),
);

function printEntry(specifier: string): string {
  // React's production build has no `jsxDEV`, which starts with the arguments of `jsx`.
  if (specifier === 'react/jsx-dev-runtime')
    return "export { Fragment, jsx as jsxDEV } from 'react/jsx-runtime';";
  // React is CommonJS, so `export *` would name nothing.
  const names = Object.keys(require(specifier));
  return `export { default, ${names.join(', ')} } from '${specifier}';`;
}

/** Provides the modules of `LENT_INPUT`. */
export const lentReactPlugin = (): Plugin => ({
  name: 'lent-react',
  resolveId: (id) => (SPECIFIERS.has(id) ? id : undefined),
  load(id) {
    const specifier = SPECIFIERS.get(id);
    return specifier && printEntry(specifier);
  },
});
