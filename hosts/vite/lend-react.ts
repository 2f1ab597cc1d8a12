import type { Alias, UserConfig } from 'vite';
import { getDistDir } from '../../server/system/own-package.ts';
import { aliasLentReact, hasReactAlias } from '../../server/vite/lent-react.ts';
import { findModule } from './find-module.ts';

/** Aliases that give addons the dock's React, or none if they would find another. */
export function lendReact(config: UserConfig, root: string): Alias[] {
  // pnpm keeps a React that only an addon asked for out of the root's reach, but within ours.
  if (hasReactAlias(config) || [root, getDistDir()].some((dir) => findModule('react', dir)))
    return [];
  return aliasLentReact();
}
