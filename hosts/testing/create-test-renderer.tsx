import { createReactRenderer } from '../../frameworks/react/renderer.tsx';
import type { CreateRenderer } from '../../stories/renderer.ts';

/** React cannot render a DOM node, so it is put into an element of React's. */
const adoptNode = (output: unknown) =>
  output instanceof Node ? <div ref={(box) => box?.replaceChildren(output)} /> : output;

/** Renders React content, and the DOM nodes of a story that uses no framework. */
export const createTestRenderer: CreateRenderer = (canvasElement, parameters) => {
  const react = createReactRenderer(canvasElement, parameters);
  return {
    ...react,
    render: (job) =>
      react.render({ ...job, storyFn: (context) => adoptNode(job.storyFn(context)) }),
  };
};
