import type { PlayContext } from './annotations.ts';

/** The `mount` of a project that has none of its own. `ui` takes the place of the story's `render`. */
export const createDefaultMount =
  (context: PlayContext) =>
  async (ui?: unknown): Promise<unknown> => {
    if (ui != null) context.originalStoryFn = () => ui;
    await context.renderToCanvas();
    return context.canvas;
  };
