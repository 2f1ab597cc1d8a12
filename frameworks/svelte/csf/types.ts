import type { Component, ComponentProps, Snippet } from 'svelte';
import type { StoryContext } from '../../../addons/api/preview/types.ts';
import type { Args as AnyArgs } from '../../../channel/events.ts';
import type { ComponentAnnotations } from '../../../stories/annotations.ts';
import type { StoryInput } from '../../../stories/portable/types.ts';
import type { AnyComponent } from '../types.ts';

type Naming =
  | {
      /** Its name in the sidebar. */
      name: string;
      /** @default the `name` in PascalCase */
      exportName?: string;
    }
  | { name?: string; exportName: string };

type Content<TArgs> =
  | {
      /** They go to the meta's component as its `children`. */
      children?: Snippet;
      /** Shows the children by themselves, without that component. @default false */
      asChild?: boolean;
      template?: never;
    }
  | {
      /** Draws the story from its args. */
      template?: Snippet<[TArgs, StoryContext<TArgs>]>;
      children?: never;
      asChild?: never;
    };

/** The props of a `<Story>`. */
export type StoryProps<TArgs = AnyArgs> = Omit<StoryInput<TArgs>, 'name' | 'render'> &
  Naming &
  Content<TArgs> & {
    /** The `name` of the story to start from. The meta must come from `preview.meta()`. @default none */
    extend?: string;
  };

/** The component whose tags are the stories of a `.stories.svelte` file. */
export type StoryTag<TArgs = AnyArgs> = Component<StoryProps<TArgs>> & {
  /** It only carries the type. */
  readonly '~args'?: TArgs;
};

/** Any args, or as `Args<typeof Story>` those of a `.stories.svelte` file. */
export type Args<Story = StoryTag> = Story extends { '~args'?: infer TArgs } ? TArgs : never;

/** Those of the `render` snippet if there is one, and else the component's props. */
export type TagArgs<Render, Shown extends AnyComponent> = Render extends (
  args: infer TArgs extends AnyArgs,
  context: never,
) => unknown
  ? TArgs
  : ComponentProps<Shown>;

/** What `defineMeta` takes. */
export type TagMeta<Render, Shown extends AnyComponent> = Omit<
  ComponentAnnotations<NoInfer<TagArgs<Render, Shown>>>,
  'component' | 'render'
> & {
  /** The component that the stories are about. */
  component?: Shown;
  /** The snippet that draws each story which has no template and no children. @default none */
  render?: Render;
};
