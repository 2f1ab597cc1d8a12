import type { ComponentProps, JSXElementConstructor, ReactElement, ReactNode } from 'react';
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

export type { Preview } from '../../stories/portable/types.ts';

export type AnyComponent = JSXElementConstructor<UserValue>;

/** The type argument that Storybook's addons ask for, as in `withThemeByClassName<ReactRenderer>()`. */
export interface ReactRenderer extends RendererType<ReactElement> {}

/** A story as a component, whose props override its args. */
export interface ComposedStory<TArgs = Args> extends portable.ComposedStory<TArgs, ReactElement> {}

/** A decorator. `<Story />` and `Story()` both work. */
export type Decorator<TArgs = Args> = (
  Story: PartialStoryFn<ReactElement, TArgs>,
  context: StoryContext<TArgs>,
) => ReactNode;

type PropsOr<Source> = [Source] extends [AnyComponent] ? ComponentProps<Source> : Source;

/** A story file's default export, for a component or for a type of args. */
export interface Meta<Source = Args> extends ComponentAnnotations<PropsOr<Source>> {
  /** The component that the stories are about. It gets their args as its props. */
  component?: string extends keyof PropsOr<Source>
    ? AnyComponent
    : JSXElementConstructor<PropsOr<Source>>;
}

type ComponentArgs<TMeta> = TMeta extends { component?: infer Shown }
  ? [NonNullable<Shown>] extends [AnyComponent]
    ? ComponentProps<NonNullable<Shown>>
    : unknown
  : unknown;

/** A story of CSF 3. With `typeof meta`, it must give each required arg that the meta does not. */
export type StoryObj<Source = Args> = [Source] extends [AnyComponent]
  ? StoryInput<ComponentProps<Source>>
  : IsMeta<Source> extends true
    ? MetaStory<Source, ComponentArgs<Source>>
    : StoryInput<Source>;

type ArgsOf<Source> = [Source] extends [AnyComponent]
  ? ComponentProps<Source>
  : IsMeta<Source> extends true
    ? MetaArgs<Source, ComponentArgs<Source>>
    : Source;

/** A story of CSF 2. */
export type StoryFn<Source = Args> = StoryFunction<ArgsOf<Source>, ReactNode>;
