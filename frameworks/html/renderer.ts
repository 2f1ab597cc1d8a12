import { nextTurn, sleep } from '../../stories/next-turn.ts';
import type { CreateRenderer, Renderer, RenderJob } from '../../stories/renderer.ts';
import { limitReadyListeners } from './limit-ready-listeners.ts';
import { announceReady, runScripts } from './run-scripts.ts';

/** How long `play` waits for a story's scripts to load. */
const SCRIPT_PATIENCE_MS = 2000;

/** Draws a library's templates into one canvas, and updates what it drew. */
export interface TemplateView {
  /** @returns Whether the output was a template. */
  draw(output: unknown): boolean;
  /** Something else is about to take the canvas. */
  release(): void;
}

function describeOutput(output: unknown): string {
  if (output instanceof Promise) return 'a promise. Do what takes time in a loader, and return';
  const kind = Array.isArray(output) ? 'a list' : `a value of the type ${typeof output}`;
  return `${output == null ? 'nothing' : kind}. Its \`render\` and each decorator must return`;
}

/** Draws stories that return a string of HTML or a DOM node, and with a view, templates too. */
export function createDomRenderer(canvasElement: HTMLElement, view?: TemplateView): Renderer {
  /** Ends the scripts of the last render, and the listeners that it added. */
  let life = new AbortController();
  let loading: Promise<unknown> | undefined;
  let renders = 0;

  function draw({ storyFn, context }: RenderJob): void {
    renew();
    const stopLimiting = limitReadyListeners(life.signal);
    try {
      show(storyFn(context), context.id);
    } finally {
      stopLimiting();
    }
  }

  function show(output: unknown, id: string): void {
    if (view?.draw(output)) {
      load();
    } else if (typeof output === 'string') {
      view?.release();
      canvasElement.innerHTML = output;
      load();
    } else if (!(output instanceof Node)) {
      const kinds = view ? 'a Lit template, a string of HTML' : 'a string of HTML';
      throw new TypeError(
        `previewkit: the story "${id}" returned ${describeOutput(output)} ${kinds} or a DOM node.`,
      );
    } else if (output !== canvasElement.firstChild) {
      view?.release();
      canvasElement.replaceChildren(output);
      announceReady();
    }
  }

  function load(): void {
    const running = runScripts(canvasElement, life.signal);
    if (canvasElement.querySelector('script')) loading = running;
  }

  function renew(): void {
    life.abort();
    life = new AbortController();
    loading = undefined;
  }

  function clear(): void {
    renew();
    view?.release();
    canvasElement.replaceChildren();
  }

  return {
    render(job) {
      renders++;
      try {
        draw(job);
      } catch (error) {
        clear();
        job.onError(error);
        return;
      }
      job.onCommit();
    },
    // Each render makes new nodes, and runs their scripts.
    waitsForLoaders: true,
    async settle() {
      const awaited = loading;
      if (awaited) await Promise.race([awaited, sleep(SCRIPT_PATIENCE_MS)]);
      if (loading === awaited) loading = undefined;
      // Lit and most other libraries update an element in a microtask.
      await nextTurn();
    },
    countRenders: () => renders,
    unmount: clear,
  };
}

export const createHtmlRenderer: CreateRenderer = (canvasElement) =>
  createDomRenderer(canvasElement);
