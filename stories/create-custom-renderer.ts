import type { StoryContext } from '../addons/api/preview/types.ts';
import type { RenderToCanvas } from './annotations.ts';
import type { Renderer } from './renderer.ts';

/** Draws with a project's own `renderToCanvas`, which gets what Storybook gives it. */
export function createCustomRenderer(
  renderToCanvas: RenderToCanvas,
  canvasElement: HTMLElement,
  onCleanupError: (error: unknown) => void,
): Renderer {
  let rendering: Promise<unknown> | undefined;
  return {
    render({ storyFn, context, onCommit, onError }) {
      const { componentId, id, name, title, tags } = context;
      const job = {
        ...{ componentId, id, name, title, tags },
        forceRemount: !rendering,
        storyContext: context,
        storyFn: () => storyFn(context),
        unboundStoryFn: (given: StoryContext) => storyFn(given),
        showMain() {},
        showException: onError,
        showError: (error: { title: string; description: string }) =>
          onError(new Error(`${error.title}\n${error.description}`)),
      };
      const draw = async () => renderToCanvas(job, canvasElement);
      rendering = draw();
      rendering.then(onCommit, onError);
    },
    async unmount() {
      // A render that failed has been reported, and left nothing to undo.
      const teardown = await rendering?.catch(() => undefined);
      try {
        if (typeof teardown === 'function') await teardown();
      } catch (error) {
        onCleanupError(error);
      }
    },
  };
}
