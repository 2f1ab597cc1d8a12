import type { FrameworkParts } from '../../stories/portable/framework-parts.ts';
import { basics } from './basics.ts';
import { toMountable } from './to-mountable.ts';

export const svelte: FrameworkParts = {
  ...basics,
  loadRenderer: async () => (await import('./renderer.ts')).createSvelteRenderer,
  toComponent(source) {
    const withArgs = (args = {}) => toMountable(source, args);
    return Object.assign(withArgs, withArgs());
  },
};
