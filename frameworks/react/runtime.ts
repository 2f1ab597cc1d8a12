import type { FrameworkRuntime } from '../../stories/framework-runtime.ts';
import { createProject } from './create-project.ts';
import { nameComponent } from './name-component.ts';
import { renderComponent } from './render-component.tsx';
import { createReactRenderer } from './renderer.tsx';

export default {
  createRenderer: createReactRenderer,
  createProject,
  defaultRender: renderComponent,
  nameComponent,
  loadSourcePrinter: async () => (await import('./print-source.ts')).printSource,
} satisfies FrameworkRuntime;
