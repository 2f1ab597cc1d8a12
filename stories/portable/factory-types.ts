import type { Simplify, StoryContext } from '../../addons/api/preview/types.ts';
import type { Args } from '../../channel/events.ts';
import type { ComponentAnnotations, PlayContext } from '../annotations.ts';
import type { ComposedStory, RunOptions } from './compose-story.ts';
import type { JoinedPreview, Preview, SpiesOf, StoryInput, WithOptional } from './types.ts';

/** The types in which one framework's factories differ from another's. */
export interface FactoryKind {
  /** What `render` returns. */
  rendered: unknown;
  /** What a composed story returns. */
  output: unknown;
  /** What `definePreview` returns. */
  preview: unknown;
}

/** Args that nothing describes are open. */
export type Known<TArgs> = unknown extends TArgs ? Args : Simplify<TArgs>;

/** What `preview.meta` takes, but for its `component`. */
export type MetaInput<Kind extends FactoryKind, Props, Extra, Given> = Omit<
  ComponentAnnotations<NoInfer<Known<Props & Extra>>>,
  'component' | 'render' | 'args'
> & {
  render?(
    args: Props & Extra,
    context: StoryContext<NoInfer<Known<Props & Extra>>>,
  ): Kind['rendered'];
  args?: Given &
    NoInfer<Partial<Known<Props & Extra>>> &
    NoInfer<Record<Exclude<keyof Given, keyof Known<Props & Extra>>, never>>;
};

/** What `definePreview` returns, but for its methods. */
export interface PreviewFields {
  readonly _tag: 'Preview';
  readonly input: Preview;
  /** The annotations joined with the addons'. */
  readonly composed: JoinedPreview;
}

/** The args that a story must still give, after those of its meta. */
type Missing<TArgs, Given> = WithOptional<TArgs, keyof Given>;

/** What `preview.meta` returns. `More` is what a framework adds to each story's type. */
export interface MetaFactory<Kind extends FactoryKind, TArgs, Given = unknown, More = unknown> {
  readonly _tag: 'Meta';
  readonly input: Omit<ComponentAnnotations<TArgs>, 'args'> & { args: Given & Partial<TArgs> };
  readonly preview: Kind['preview'];
  /** Declares more args for the stories that are made from the result. */
  type<Types extends { args?: unknown }>(): MetaFactory<
    Kind,
    Simplify<TArgs & Types['args']>,
    Given,
    More
  >;
  /** A story whose `render` takes no args needs none. */
  story(
    input:
      | (() => Kind['rendered'])
      | (StoryInput<TArgs, Partial<TArgs>, SpiesOf<Given>> & More & { render(): Kind['rendered'] }),
  ): FactoryStory<Kind, TArgs, Partial<TArgs>>;
  /** Makes a story. It must give each required arg that the meta does not. */
  story(
    ...input: Record<never, never> extends Missing<TArgs, Given>
      ? [
          input?:
            | (StoryInput<TArgs, Partial<TArgs>, SpiesOf<Given>> & More)
            | ((args: TArgs, context: StoryContext<TArgs>) => Kind['rendered']),
        ]
      : [input: StoryInput<TArgs, Missing<TArgs, Given>, SpiesOf<Given>> & More]
  ): FactoryStory<Kind, TArgs, Missing<TArgs, Given>>;
}

/** What `meta.story` returns. */
export interface FactoryStory<Kind extends FactoryKind, TArgs, Own> {
  readonly _tag: 'Story';
  /** The story as it was written. */
  readonly input: Omit<StoryInput<TArgs>, 'args'> & { args: Own };
  readonly meta: MetaFactory<Kind, TArgs>;
  /** Its values with the meta's and the project's applied. */
  readonly composed: Pick<
    ComposedStory<TArgs>,
    'id' | 'args' | 'argTypes' | 'parameters' | 'globals' | 'tags'
  > & { name: string };
  /** The story as a component, whose props override its args. */
  readonly Component: ComposedStory<TArgs, Kind['output']>;
  /** Its own `play`, or its meta's, to call from another story's. */
  play(context: PlayContext<TArgs>): Promise<void>;
  /** Runs the loaders and `beforeEach`, renders the story, and plays it. */
  run(options?: RunOptions<TArgs>): Promise<void>;
  /** A new story. Args, globals and parameters are merged, lists are joined, and the rest replaces. */
  extend(input?: StoryInput<TArgs>): FactoryStory<Kind, TArgs, Own>;
  /** Adds a test, which runs after this story's `play`. It is listed below the story, and is one itself. */
  test(
    name: string,
    test: (context: PlayContext<TArgs>) => unknown,
  ): FactoryStory<Kind, TArgs, Own>;
  /** Adds a test that has args or other annotations of its own. */
  test(
    name: string,
    input: StoryInput<TArgs>,
    test: (context: PlayContext<TArgs>) => unknown,
  ): FactoryStory<Kind, TArgs, Own>;
}
