import type { JSXElementConstructor, ReactNode } from 'react';
import type { Simplify, StoryContext } from '../../addons/api/preview/types.ts';
import type { Args } from '../../channel/events.ts';
import type { ComponentAnnotations, PlayContext } from '../../stories/annotations.ts';
import type { ComposedStory, RunOptions } from './compose-story.tsx';
import type { Preview, SpiesOf, StoryInput, WithOptional } from './types.ts';

/** Args that nothing describes are open. */
type Known<TArgs> = unknown extends TArgs ? Args : Simplify<TArgs>;

export type MetaInput<Props, Extra, Given> = Omit<
  ComponentAnnotations<NoInfer<Known<Props & Extra>>>,
  'component' | 'render' | 'args'
> & {
  component?: JSXElementConstructor<Props>;
  render?(args: Props & Extra, context: StoryContext<NoInfer<Known<Props & Extra>>>): ReactNode;
  args?: Given &
    NoInfer<Partial<Known<Props & Extra>>> &
    NoInfer<Record<Exclude<keyof Given, keyof Known<Props & Extra>>, never>>;
};

/** What `definePreview` returns. */
export interface PreviewFactory<Extra = unknown> {
  readonly _tag: 'Preview';
  readonly input: Preview;
  /** The annotations joined with the addons'. */
  readonly composed: Preview & { beforeAll(): Promise<() => Promise<void>> };
  /** Declares args beyond the component's props, as in `preview.type<{ args: Extra }>().meta()`. */
  type<Types extends { args?: unknown }>(): PreviewFactory<Extra & Types['args']>;
  /** Declares what the stories of a file share, and returns the factory that makes them. */
  meta<Props = unknown, Given = unknown>(
    input: MetaInput<Props, Extra, Given>,
  ): MetaFactory<Known<Props & Extra>, Given>;
}

/** The args that a story must still give, after those of its meta. */
type Missing<TArgs, Given> = WithOptional<TArgs, keyof Given>;

/** What `preview.meta` returns. `More` is what a framework adds to each story's type. */
export interface MetaFactory<TArgs = Args, Given = unknown, More = unknown> {
  readonly _tag: 'Meta';
  readonly input: Omit<ComponentAnnotations<TArgs>, 'args'> & { args: Given & Partial<TArgs> };
  readonly preview: PreviewFactory;
  /** Declares more args for the stories that are made from the result. */
  type<Types extends { args?: unknown }>(): MetaFactory<
    Simplify<TArgs & Types['args']>,
    Given,
    More
  >;
  /** A story whose `render` takes no args needs none. */
  story(
    input:
      | (() => ReactNode)
      | (StoryInput<TArgs, Partial<TArgs>, SpiesOf<Given>> & More & { render(): ReactNode }),
  ): FactoryStory<TArgs, Partial<TArgs>>;
  /** Makes a story. It must give each required arg that the meta does not. */
  story(
    ...input: Record<never, never> extends Missing<TArgs, Given>
      ? [
          input?:
            | (StoryInput<TArgs, Partial<TArgs>, SpiesOf<Given>> & More)
            | ((args: TArgs, context: StoryContext<TArgs>) => ReactNode),
        ]
      : [input: StoryInput<TArgs, Missing<TArgs, Given>, SpiesOf<Given>> & More]
  ): FactoryStory<TArgs, Missing<TArgs, Given>>;
}

/** What `meta.story` returns. */
export interface FactoryStory<TArgs = Args, Own = Partial<TArgs>> {
  readonly _tag: 'Story';
  /** The story as it was written. */
  readonly input: Omit<StoryInput<TArgs>, 'args'> & { args: Own };
  readonly meta: MetaFactory<TArgs>;
  /** Its values with the meta's and the project's applied. */
  readonly composed: Pick<
    ComposedStory<TArgs>,
    'id' | 'args' | 'argTypes' | 'parameters' | 'globals' | 'tags'
  > & { name: string };
  /** The story as a component, whose props override its args. */
  readonly Component: ComposedStory<TArgs>;
  /** Its own `play`, or its meta's, to call from another story's. */
  play(context: PlayContext<TArgs>): Promise<void>;
  /** Runs the loaders and `beforeEach`, renders the story, and plays it. */
  run(options?: RunOptions<TArgs>): Promise<void>;
  /** A new story. Args, globals and parameters are merged, lists are joined, and the rest replaces. */
  extend(input?: StoryInput<TArgs>): FactoryStory<TArgs, Own>;
  /** Adds a test, which runs after this story's `play`. It is listed below the story, and is one itself. */
  test(name: string, test: (context: PlayContext<TArgs>) => unknown): FactoryStory<TArgs, Own>;
  /** Adds a test that has args or other annotations of its own. */
  test(
    name: string,
    input: StoryInput<TArgs>,
    test: (context: PlayContext<TArgs>) => unknown,
  ): FactoryStory<TArgs, Own>;
}
