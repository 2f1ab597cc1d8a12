import type { FrameworkRuntime } from '../../stories/framework-runtime.ts';
import { createProject } from '../../stories/portable/create-project.ts';
import { basics } from './basics.ts';
import { nameComponent } from './read-tree.ts';
import { renderComponent } from './render-component.ts';
import { createPreactRenderer } from './renderer.ts';
import { withWitness } from './with-witness.ts';

export default {
  createRenderer: createPreactRenderer,
  createProject: (modules, hostAddons) => createProject(basics, modules, hostAddons, withWitness),
  nameComponent,
  defaultRender: renderComponent,
  loadSourcePrinter: async () => (await import('./print-source.ts')).printSource,
} satisfies FrameworkRuntime;
