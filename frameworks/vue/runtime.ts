import type { FrameworkRuntime } from '../../stories/framework-runtime.ts';
import { createProject } from '../../stories/portable/create-project.ts';
import { basics } from './basics.ts';
import { nameComponent } from './name-component.ts';
import { renderComponent } from './render-component.ts';
import { createVueRenderer } from './renderer.ts';
import { withWitness } from './with-witness.ts';

export default {
  createRenderer: createVueRenderer,
  createProject(modules, hostAddons) {
    const { project, addons } = createProject(basics, modules, hostAddons);
    return { project: { ...project, decorators: [withWitness, ...project.decorators] }, addons };
  },
  defaultRender: renderComponent,
  nameComponent,
  sourceLanguage: 'vue',
  loadSourcePrinter: async () => (await import('./print-source.ts')).printSource,
} satisfies FrameworkRuntime;
