import type { Component, VNode, VNodeChild } from 'vue';
import type { PartialStoryFn, Simplify, StoryContext } from '../../addons/api/preview/types.ts';
import type { Args, UserValue } from '../../channel/events.ts';
import type { ComponentAnnotations } from '../../stories/annotations.ts';
import type * as portable from '../../stories/portable/index.ts';
import type {
  IsMeta,
  MetaArgs,
  MetaStory,
  RendererType,
  StoryFunction,
  StoryInput,
} from '../../stories/portable/types.ts';

/** What a story or a decorator returns. */
export type StoryResult = Component | VNode | null;

/** A component whose type says what it takes. A generic one is a function. */
type TypedComponent = (abstract new (...args: never) => unknown) | ((...args: never) => unknown);

type PropsOf<Shown> = Shown extends abstract new (
  ...args: never
) => { $props: infer Props }
  ? Props
  : Shown extends (props: infer Props, ...rest: never) => unknown
    ? Props
    : unknown;

type SlotsOf<Shown> = Shown extends abstract new (
  ...args: never
) => { $slots: infer Slots }
  ? Slots
  : Shown extends (props: never, context: infer Context, ...rest: never) => unknown
    ? NonNullable<Context> extends { slots: infer Slots }
      ? Slots
      : unknown
    : unknown;

/** Without an index signature, which would let any name pass. */
type Named<Type> = { -readonly [Key in keyof Type as string extends Key ? never : Key]: Type[Key] };

type SlotArgs<Slots> = { [Name in keyof Slots]?: Slots[Name] | VNodeChild };

/** The args of a component: its props, its listeners, and the content of each slot. */
export type ComponentPropsAndSlots<Shown> =
  unknown extends PropsOf<Shown>
    ? unknown
    : Simplify<
        Named<PropsOf<Shown>> & Omit<SlotArgs<Named<SlotsOf<Shown>>>, keyof Named<PropsOf<Shown>>>
      >;

/** The type argument that Storybook's addons ask for, as in `withThemeByClassName<VueRenderer>()`. */
export interface VueRenderer extends RendererType<Component> {}

/** A story as a Vue component, whose props override its args. */
export interface ComposedStory<TArgs = Args> extends portable.ComposedStory<TArgs, VNode> {}

export type ComposedStories<Module> = portable.ComposedStories<Module, VNode>;

/** A decorator. Its template shows the story as `<story />`, and `story()` is that component. */
export type Decorator<TArgs = Args> = (
  story: PartialStoryFn<Component, TArgs>,
  context: StoryContext<TArgs>,
) => StoryResult;

/** A `.vue` file is `any` where TypeScript cannot read it, and then its args are open. */
type PropsOr<Source> = 0 extends 1 & Source
  ? Args
  : [Source] extends [TypedComponent]
    ? unknown extends ComponentPropsAndSlots<Source>
      ? Args
      : ComponentPropsAndSlots<Source>
    : Source;

/** A story file's default export, for a component or for a type of args. */
export interface Meta<Source = Args> extends ComponentAnnotations<PropsOr<Source>> {
  /** The component that the stories are about. It gets their args as its props and slots. */
  component?: [Source] extends [TypedComponent] ? Source : UserValue;
}

type ComponentArgs<TMeta> = TMeta extends { component?: infer Shown }
  ? 0 extends 1 & Shown
    ? unknown
    : ComponentPropsAndSlots<NonNullable<Shown>>
  : unknown;

/** A story of CSF 3. With `typeof meta`, it must give each required arg that the meta does not. */
export type StoryObj<Source = Args> = [Source] extends [TypedComponent]
  ? StoryInput<PropsOr<Source>>
  : IsMeta<Source> extends true
    ? MetaStory<Source, ComponentArgs<Source>>
    : StoryInput<Source>;

type ArgsOf<Source> = [Source] extends [TypedComponent]
  ? PropsOr<Source>
  : IsMeta<Source> extends true
    ? MetaArgs<Source, ComponentArgs<Source>>
    : Source;

/** A story of CSF 2. */
export type StoryFn<Source = Args> = StoryFunction<ArgsOf<Source>, StoryResult>;
