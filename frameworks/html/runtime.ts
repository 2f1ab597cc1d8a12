import type { FrameworkRuntime } from '../../stories/framework-runtime.ts';
import { createProject } from '../../stories/portable/create-project.ts';
import { basics } from './basics.ts';
import { nameComponent } from './name-component.ts';
import { renderComponent } from './render-component.ts';
import { createHtmlRenderer } from './renderer.ts';

export default {
  createRenderer: createHtmlRenderer,
  createProject: (modules, hostAddons) => createProject(basics, modules, hostAddons),
  defaultRender: renderComponent,
  nameComponent,
  sourceLanguage: 'html',
  loadSourcePrinter: async () => (await import('./print-source.ts')).printSource,
} satisfies FrameworkRuntime;
