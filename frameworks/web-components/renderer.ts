import { isObject } from '../../addons/api/read-field.ts';
import type { CreateRenderer } from '../../stories/renderer.ts';
import { createDomRenderer, type TemplateView } from '../html/renderer.ts';
import { isTemplate, type RenderTemplate } from './template.ts';

const isIterator = (value: unknown): value is IterableIterator<unknown> =>
  isObject(value) && Symbol.iterator in value && 'next' in value;

/** Lit's `map` gives its items only once, and the story's snippet needs them again. */
function keepItems(values: unknown[]): void {
  for (const [index, value] of values.entries()) {
    const kept = isIterator(value) ? [...value] : value;
    if (isIterator(value)) values[index] = kept;
    if (isTemplate(kept)) keepItems(kept.values);
    else if (Array.isArray(kept)) keepItems(kept.filter(isTemplate));
  }
}

function createLitView(canvasElement: HTMLElement, render?: RenderTemplate): TemplateView {
  let shown: { container: HTMLElement; part?: ReturnType<RenderTemplate> } | undefined;
  return {
    draw(output) {
      if (!isTemplate(output)) return false;
      if (!render) {
        throw new Error(
          'previewkit: the story returned a Lit template, but the project has no `lit` package to draw it with. Install lit.',
        );
      }
      if (shown?.container.parentNode !== canvasElement) {
        // Projects' styles refer to Storybook's id.
        shown = { container: Object.assign(document.createElement('div'), { id: 'root-inner' }) };
        canvasElement.replaceChildren(shown.container);
      }
      const current = shown;
      keepItems(output.values);
      current.part = render(output, current.container);
      return true;
    },
    release() {
      const part = shown?.part;
      shown = undefined;
      // This ends the directives that listen to something.
      part?.setConnected(false);
    },
  };
}

/** A template keeps its elements, and so their state, from one render to the next. */
export const createElementRenderer =
  (render?: RenderTemplate): CreateRenderer =>
  (canvasElement) =>
    createDomRenderer(canvasElement, createLitView(canvasElement, render));
