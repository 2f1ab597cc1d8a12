import { findTsconfig } from '../../server/source/find-tsconfig.ts';

/** What a file must do to pass the app's type check. */
export interface TypeCheck {
  /** TypeScript's oldest ways to find packages cannot see the entries of ours. */
  seesOurTypes: boolean;
  /** Whether JSX needs `React` in scope. */
  needsReact: boolean;
  /** Whether a relative import needs its `.js`. */
  needsEndings: boolean;
}

/** @param path One of the app's own files, whose `tsconfig.json` applies. */
export function readTypeCheck(path: string): TypeCheck {
  const { moduleResolution = 'bundler', jsx } = findTsconfig(path)?.config.compilerOptions ?? {};
  const needsEndings = /^node(16|next)$/i.test(moduleResolution);
  return {
    seesOurTypes: needsEndings || /^bundler$/i.test(moduleResolution),
    needsReact: jsx === 'react',
    needsEndings,
  };
}
