import type { Simplify, StoryContext } from '../../addons/api/preview/types.ts';
import type { Args, Globals, UserValue } from '../../channel/events.ts';
import type { ComponentAnnotations, PreviewAnnotations, StoryAnnotations } from '../annotations.ts';

/** Makes the given keys optional, in each member of a union. */
export type WithOptional<Type, Keys extends PropertyKey> = Type extends unknown
  ? Simplify<Omit<Type, Keys> & Partial<Pick<Type, Keys & keyof Type>>>
  : never;

/** The description of each arg. */
export type ArgTypes<TArgs = Args> = { [Name in keyof TArgs]: UserValue };

/** Args whose values must be checked before use. */
export type StrictArgs = Record<string, unknown>;

/** The type argument that Storybook's addons ask for, as in `withThemeByClassName<Renderer>()`. */
export interface RendererType<Output = UserValue> {
  component: UserValue;
  storyResult: Output;
  canvasElement: HTMLElement;
  mount: UserValue;
  args: unknown;
  csf4: boolean;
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

/** The `Props` of a meta's component, and whatever else its `render` and its decorators take. */
export type MetaArgs<TMeta, Props> = unknown extends Props & RenderArgs<TMeta>
  ? Args
  : Props & RenderArgs<TMeta> & DecoratorArgs<TMeta>;

type GivenArgs<TMeta> = TMeta extends { args?: infer Given } ? NonNullable<Given> : unknown;

/** What shows, beside a `component`, that a type with a key too many is a meta all the same. */
type MetaSign<Source> =
  | { args: object }
  | { argTypes: object }
  | { parameters: object }
  | (keyof Source extends keyof ComponentAnnotations | 'name' ? { title: string } : never);

/** Whether this is the type of a meta, and not a type of args. */
export type IsMeta<Source> = string extends keyof Source
  ? false
  : keyof Source extends keyof ComponentAnnotations
    ? [Exclude<keyof Source, 'title' | 'id' | 'tags'>] extends [never]
      ? false
      : true
    : [Source] extends [{ component: unknown } & MetaSign<Source>]
      ? true
      : false;

/** A story of a meta. It must give each required arg that the meta does not. */
export type MetaStory<TMeta, Props> = StoryInput<
  MetaArgs<TMeta, Props>,
  WithOptional<MetaArgs<TMeta, Props>, keyof GivenArgs<TMeta>>,
  SpiesOf<GivenArgs<TMeta>>
>;

/** A story of CSF 2. */
export type StoryFunction<TArgs, Output> = StoryAnnotations<TArgs> & {
  (args: TArgs, context: StoryContext<TArgs>): Output;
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

/** A project's annotations, joined with the addons'. */
export type JoinedPreview = Preview & { beforeAll(): Promise<() => Promise<void>> };
