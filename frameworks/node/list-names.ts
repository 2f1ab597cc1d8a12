import type { FrameworkNames } from '../../server/project/name-modules.ts';
import { findPackage } from '../../server/system/packages.ts';
import { HTML_NAMES } from '../html/node/module-names.ts';
import { MODULES, REPLACEMENTS } from '../next/node/module-names.ts';
import { PREACT_NAMES } from '../preact/node/module-names.ts';
import { REACT_NAMES } from '../react/node/module-names.ts';
import { nameKitModules } from '../sveltekit/node/module-names.ts';
import { VUE_NAMES } from '../vue/node/module-names.ts';
import { WEB_COMPONENTS_NAMES } from '../web-components/node/module-names.ts';

const NEXT_NAMES = { ...REACT_NAMES, modules: MODULES, replacements: REPLACEMENTS };

/**
 * The modules of every framework, for a Vite config that does not say which is the project's. The
 * first to have a module answers for it, and React has its own forms of some that all have.
 */
export function listNames(root: string, isReact: boolean): FrameworkNames[] {
  // SvelteKit's include Svelte's.
  const kit = nameKitModules(findPackage(root, '@sveltejs/kit')?.major ?? 3);
  const others = [VUE_NAMES, kit, WEB_COMPONENTS_NAMES, HTML_NAMES, PREACT_NAMES];
  return isReact ? [REACT_NAMES, NEXT_NAMES, ...others] : [...others, REACT_NAMES, NEXT_NAMES];
}
