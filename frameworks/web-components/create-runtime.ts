import type { FrameworkRuntime } from '../../stories/framework-runtime.ts';
import { createProject } from '../../stories/portable/create-project.ts';
import { nameComponent } from '../html/name-component.ts';
import { basics } from './basics.ts';
import { renderElement } from './render-element.ts';
import { createElementRenderer } from './renderer.ts';
import type { RenderTemplate } from './template.ts';

/** A project gets the runtime that imports the package which it has: `lit`, `lit-html` or neither. */
export const createRuntime = (render?: RenderTemplate): FrameworkRuntime => ({
  createRenderer: createElementRenderer(render),
  createProject: (modules, hostAddons) => createProject(basics, modules, hostAddons),
  defaultRender: renderElement,
  nameComponent,
  sourceLanguage: 'html',
  loadSourcePrinter: async () => (await import('./print-source.ts')).createPrinter(render),
});
