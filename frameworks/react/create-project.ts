import type { Addon } from '../../addons/api/addon.ts';
import * as portable from '../../stories/portable/create-project.ts';
import { basics } from './basics.ts';
import { withWitness } from './with-witness.tsx';

/** The project of a page of stories. The last of `modules` is its `preview.*`. */
export function createProject(modules: readonly unknown[], hostAddons?: readonly Addon[]) {
  return portable.createProject(basics, modules, hostAddons, withWitness);
}
