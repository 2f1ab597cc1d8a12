import type { Component, ComponentProps, SvelteComponent } from 'svelte';
import type { PartialStoryFn, StoryContext } from '../../addons/api/preview/types.ts';
import type { Args, UserValue } from '../../channel/events.ts';
import type { ComponentAnnotations } from '../../stories/annotations.ts';
import type * as portable from '../../stories/portable/compose-story.ts';
import type {
  IsMeta,
  MetaArgs,
  MetaStory,
  RendererType,
  StoryFunction,
  StoryInput,
} from '../../stories/portable/types.ts';

export type AnyComponent = Component<UserValue, UserValue, UserValue>;

/** What a story's `render` or a decorator returns. */
export interface StoryResult<Props = Args> {
  /** What is mounted. @default the meta's `component` */
  Component?: AnyComponent;
  /** What the component gets. @default none */
  props?: Props;
  /** Listeners for the events of `createEventDispatcher` and `on:`. @default none */
  on?: Record<string, (event: UserValue) => unknown>;
}

/** The type argument that Storybook's addons ask for, as in `withThemeByClassName<SvelteRenderer>()`. */
export interface SvelteRenderer extends RendererType<StoryResult> {}

/** What mounts a composed story, as in Testing Library's `render(story.Component, story.props)`. */
export interface Mountable {
  /** The story inside its decorators. */
  Component: Component<Args>;
  /** What that needs. They are not the story's args. */
  props: Args;
}

/** A story to mount or to run. Call it with args to get one that overrides the story's. */
export interface ComposedStory<TArgs = Args>
  extends portable.ComposedStory<TArgs, Mountable>,
    Mountable {}

/** A decorator. The component that it returns gets the story as its children. */
export type Decorator<TArgs = Args> = (
  story: PartialStoryFn<StoryResult, TArgs>,
  context: StoryContext<TArgs>,
) => StoryResult | AnyComponent;

/** A component's props, from `typeof Button` or from its instance type `Button`. */
type PropsOr<Source, Other = Source> = [Source] extends [AnyComponent | SvelteComponent]
  ? ComponentProps<Source>
  : Other;

/** A story file's default export, for a component or for a type of args. */
export interface Meta<Source = Args> extends ComponentAnnotations<PropsOr<Source>> {
  /** The component that the stories are about. It gets their args as its props. */
  component?: AnyComponent;
}

type ComponentArgs<TMeta> = TMeta extends { component?: infer Shown }
  ? PropsOr<NonNullable<Shown>, unknown>
  : unknown;

/** A story of CSF 3. With `typeof meta`, it must give each required arg that the meta does not. */
export type StoryObj<Source = Args> = [Source] extends [AnyComponent | SvelteComponent]
  ? StoryInput<PropsOr<Source>>
  : IsMeta<Source> extends true
    ? MetaStory<Source, ComponentArgs<Source>>
    : StoryInput<Source>;

type ArgsOf<Source> = PropsOr<
  Source,
  IsMeta<Source> extends true ? MetaArgs<Source, ComponentArgs<Source>> : Source
>;

/** A story of CSF 2. */
export type StoryFn<Source = Args> = StoryFunction<ArgsOf<Source>, StoryResult | AnyComponent>;
