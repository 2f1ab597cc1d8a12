import type { ContextStoryFn, StoryContext } from '../addons/api/preview/types.ts';
import type { Parameters } from '../channel/events.ts';

export interface RenderJob {
  storyFn: ContextStoryFn;
  context: StoryContext;
  /** To be called each time that the story's output has reached the DOM. */
  onCommit(): void;
  onError(error: unknown): void;
}

/** Draws one mount of a story with one framework. */
export interface Renderer {
  /** Starts the update before it returns, so that a controlled input keeps its caret. */
  render(job: RenderJob): void;
  /** Whether new args wait for the story's loaders, and so cause one render. @default false */
  waitsForLoaders?: boolean;
  /** Resolves when the updates that the story's effects asked for have reached the DOM too. */
  settle?(): Promise<void>;
  /** How many updates have reached the DOM so far, whoever asked for them. */
  countRenders?(): number;
  /** Whether a fallback stands in for a part that is not ready. */
  isSuspended?(): boolean;
  /** The error that a library shows in the story's place, if one does. */
  findShownError?(): Error | undefined;
  /** Returns a promise only where it cannot be done at once. */
  unmount(): void | Promise<void>;
}

export type CreateRenderer = (canvasElement: HTMLElement, parameters: Parameters) => Renderer;
