import { untrack } from 'svelte';
import { configureActions } from '../../addons/actions/preview/configure-actions.ts';
import type { FrameworkRuntime } from '../../stories/framework-runtime.ts';
import { createProject } from '../../stories/portable/create-project.ts';
import { renderComponent } from './annotations.ts';
import { basics } from './basics.ts';
import { nameComponent } from './name-component.ts';
import { createSvelteRenderer } from './renderer.ts';
import { withWitness } from './with-witness.ts';

export default {
  createRenderer: createSvelteRenderer,
  createProject(modules, hostAddons) {
    // An effect that calls an action must not come to depend on all that the log reads.
    configureActions({ untrack });
    return createProject(basics, modules, hostAddons, withWitness);
  },
  nameComponent,
  defaultRender: renderComponent,
  sourceLanguage: 'svelte',
  loadSourcePrinter: async () => (await import('./print-source.ts')).printSource,
} satisfies FrameworkRuntime;
