import { dirname } from 'node:path';
import { findTsconfig } from '../../server/source/find-tsconfig.ts';
import { findPackage } from '../../server/system/packages.ts';

/** What a file must do to pass the app's type check. */
export interface TypeCheck {
  /** TypeScript's oldest ways to find packages cannot see the entries of ours, nor can an app that lacks it. */
  seesOurTypes: boolean;
  /** Whether JSX needs `React` in scope. */
  needsReact: boolean;
  /** Whether a relative import needs its `.js`. */
  needsEndings: boolean;
}

/** @param path One of the app's own files, whose `tsconfig.json` applies. */
export function readTypeCheck(path: string): TypeCheck {
  const {
    moduleResolution = 'bundler',
    jsx,
    paths = {},
  } = findTsconfig(path)?.config.compilerOptions ?? {};
  const needsEndings = /^node(16|next)$/i.test(moduleResolution);
  const isThere = !!findPackage(dirname(path), 'previewkit') || 'previewkit/react' in paths;
  return {
    seesOurTypes: isThere && (needsEndings || /^bundler$/i.test(moduleResolution)),
    needsReact: jsx === 'react',
    needsEndings,
  };
}
