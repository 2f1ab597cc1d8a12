import type { StoryContext } from '../../addons/api/preview/types.ts';
import type { Args } from '../../channel/events.ts';
import type { PreviewAnnotations } from '../annotations.ts';
import type { EventWrappers } from '../framework-runtime.ts';
import type { PreparedStory } from '../prepare-story.ts';
import type { CreateRenderer } from '../renderer.ts';

export interface ComposedSource {
  story: PreparedStory;
  /** The story's context, with what `load()` has loaded. */
  getContext(): StoryContext;
}

/** What a framework adds to every project. */
export interface FrameworkBasics {
  /** The value of `parameters.renderer`. */
  name: string;
  /** They come before the project's own: its default `render`, its `applyDecorators` and so on. */
  annotations: PreviewAnnotations;
  eventWrappers: EventWrappers;
}

/** What portable stories need besides. A page of stories does not load it. */
export interface FrameworkParts extends FrameworkBasics {
  /** It loads late, so that a server can import stories. */
  loadRenderer(): Promise<CreateRenderer>;
  /** Makes the function that a composed story is. Its props override the story's args. */
  toComponent(source: ComposedSource): (props?: Args) => unknown;
  /** Goes around each mount and unmount of a portable story. @default just does the work */
  runOutsideTest?(work: () => unknown): Promise<unknown>;
}
