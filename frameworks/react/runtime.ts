import type { FrameworkRuntime } from '../../stories/framework-runtime.ts';
import { createProject } from './create-project.ts';
import { nameComponent } from './name-component.ts';
import { createReactRenderer } from './renderer.tsx';

export default {
  createRenderer: createReactRenderer,
  createProject,
  nameComponent,
  loadSourcePrinter: async () => (await import('./print-jsx.ts')).printSource,
} satisfies FrameworkRuntime;
