import type { FrameworkRuntime } from '../../stories/framework-runtime.ts';
import { createProject } from '../../stories/portable/create-project.ts';
import { basics } from './basics.ts';
import { nameComponent } from './name-component.ts';
import { renderComponent } from './render-component.ts';
import { createVueRenderer } from './renderer.ts';
import { withWitness } from './with-witness.ts';

export default {
  createRenderer: createVueRenderer,
  createProject: (modules, hostAddons) => createProject(basics, modules, hostAddons, withWitness),
  defaultRender: renderComponent,
  nameComponent,
  sourceLanguage: 'vue',
  loadSourcePrinter: async () => (await import('./print-source.ts')).printSource,
} satisfies FrameworkRuntime;
