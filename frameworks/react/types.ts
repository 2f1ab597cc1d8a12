import type { ComponentProps, JSXElementConstructor, ReactElement, ReactNode } from 'react';
import type { PartialStoryFn, Simplify, StoryContext } from '../../addons/api/preview/types.ts';
import type { Args, Globals, UserValue } from '../../channel/events.ts';
import type {
  ComponentAnnotations,
  PreviewAnnotations,
  StoryAnnotations,
} from '../../stories/annotations.ts';

export type AnyComponent = JSXElementConstructor<UserValue>;

/** Makes the given keys optional, in each member of a union. */
export type WithOptional<Type, Keys extends PropertyKey> = Type extends unknown
  ? Simplify<Omit<Type, Keys> & Partial<Pick<Type, Keys & keyof Type>>>
  : never;

/** The description of each arg. */
export type ArgTypes<TArgs = Args> = { [Name in keyof TArgs]: UserValue };

/** Args whose values must be checked before use. */
export type StrictArgs = Record<string, unknown>;

/** The type argument that Storybook's addons ask for, as in `withThemeByClassName<ReactRenderer>()`. */
export interface ReactRenderer {
  component: UserValue;
  storyResult: ReactElement;
  canvasElement: HTMLElement;
  mount: UserValue;
  args: unknown;
  csf4: boolean;
}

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

/** The args that are a `fn()`, with their mock methods. */
export type SpiesOf<Given> = {
  [Name in keyof Given as Given[Name] extends { mock: object } ? Name : never]: Given[Name];
};

type Step = 'loaders' | 'beforeEach' | 'play' | 'afterEach';

/** A story that must have the `Given` args, unless all of them are optional. */
export type StoryInput<TArgs, Given = Partial<TArgs>, Spies = unknown> = Omit<
  StoryAnnotations<TArgs>,
  'args' | Step
> &
  Pick<StoryAnnotations<keyof Spies extends never ? TArgs : TArgs & Spies>, Step> & {
    /** Its name in the story list. @default from the export's name */
    name?: string;
    /** What CSF 2 calls `name`. */
    storyName?: string;
  } & (Record<never, never> extends Given ? { args?: Given } : { args: Given });

type ComponentArgs<TMeta> = TMeta extends { component?: infer Shown }
  ? [NonNullable<Shown>] extends [AnyComponent]
    ? ComponentProps<NonNullable<Shown>>
    : unknown
  : unknown;

type RenderArgs<TMeta> = TMeta extends { render?(args: infer TArgs, context: never): unknown }
  ? TArgs
  : unknown;

/** A function that takes a decorator's args. Inferring from a union of these intersects the args. */
type TakesArgsOf<Each> = Each extends (story: never, context: StoryContext<infer TArgs>) => unknown
  ? (args: string extends keyof TArgs ? unknown : TArgs) => void
  : never;

type DecoratorArgs<TMeta> = TMeta extends { decorators: (infer Each)[] }
  ? [TakesArgsOf<Each>] extends [(args: infer TArgs) => void]
    ? TArgs
    : unknown
  : unknown;

/** The props of a meta's component, and whatever else its `render` and its decorators take. */
type MetaArgs<TMeta> = unknown extends ComponentArgs<TMeta> & RenderArgs<TMeta>
  ? Args
  : ComponentArgs<TMeta> & RenderArgs<TMeta> & DecoratorArgs<TMeta>;

type GivenArgs<TMeta> = TMeta extends { args?: infer Given } ? NonNullable<Given> : unknown;

/** Whether this is the type of a meta, and not a type of args: it has only a meta's keys. */
type IsMeta<Source> = string extends keyof Source
  ? false
  : keyof Source extends keyof Meta
    ? [Exclude<keyof Source, 'title' | 'id' | 'tags'>] extends [never]
      ? false
      : true
    : false;

/** A story of CSF 3. With `typeof meta`, it must give each required arg that the meta does not. */
export type StoryObj<Source = Args> = [Source] extends [AnyComponent]
  ? StoryInput<ComponentProps<Source>>
  : IsMeta<Source> extends true
    ? StoryInput<
        MetaArgs<Source>,
        WithOptional<MetaArgs<Source>, keyof GivenArgs<Source>>,
        SpiesOf<GivenArgs<Source>>
      >
    : StoryInput<Source>;

type ArgsOf<Source> = [Source] extends [AnyComponent]
  ? ComponentProps<Source>
  : IsMeta<Source> extends true
    ? MetaArgs<Source>
    : Source;

/** A story of CSF 2. */
export type StoryFn<Source = Args> = StoryAnnotations<ArgsOf<Source>> & {
  (args: ArgsOf<Source>, context: StoryContext<ArgsOf<Source>>): ReactNode;
  /** Its name in the story list. @default from the export's name */
  storyName?: string;
};

/** The default export of `.storybook/preview.*`. */
export interface Preview extends PreviewAnnotations {
  /** The earlier name of `initialGlobals`. */
  globals?: Globals;
  /** Annotations that come before the project's own. One with a `name` is a whole addon. */
  addons?: readonly object[];
}
