import type {
  Args,
  ArgTypes,
  Globals,
  Parameters,
  UserValue,
  ViewMode,
} from '../../../channel/events.ts';
import type { HooksContext } from './hooks-context.ts';

/** What is known of a story before it renders. */
export interface StoryInfo<TArgs = Args> {
  id: string;
  name: string;
  title: string;
  tags: string[];
  /** The component that the story's file is about. */
  component?: UserValue;
  parameters: Parameters;
  argTypes: ArgTypes;
  initialArgs: TArgs;
}

/** Only `play` is sure to get these. They are declared so that Storybook's decorators fit our types. */
export type PlayFields = Record<
  'canvas' | 'userEvent' | 'step' | 'context' | 'mount' | 'reporting',
  UserValue
>;

export interface StoryContext<TArgs = Args> extends StoryInfo<TArgs>, PlayFields {
  args: TArgs;
  argTypes: ArgTypes & Record<keyof TArgs, UserValue>;
  globals: Globals;
  hooks: HooksContext<StoryContext>;
  viewMode: ViewMode;
  /** What the story's loaders returned. */
  loaded: Record<string, UserValue>;
  /** The element that holds the story. On a plain page, the body. */
  canvasElement: HTMLElement;
  /** Aborted when the story is left or remounted. */
  abortSignal: AbortSignal;
  /** The first part of `id`. */
  componentId: string;
  /** The earlier name of `title`. */
  kind: string;
  /** The earlier name of `name`. */
  story: string;
  /** The story's own `render`, without decorators. */
  originalStoryFn: UserValue;
  [key: string]: UserValue;
}

/** Renders what a decorator wraps. `update` is merged into the context. */
export type PartialStoryFn<Result = UserValue, TArgs = Args> = (
  update?: Partial<StoryContext<Partial<TArgs>>>,
) => Result;

export type DecoratorFunction<Result = UserValue, TArgs = Args> = (
  storyFn: PartialStoryFn<Result, TArgs>,
  context: StoryContext<TArgs>,
) => Result;

export type ContextStoryFn<Result = UserValue> = (context: StoryContext) => Result;

export type DecoratorApplicator<Result = UserValue> = (
  storyFn: ContextStoryFn<Result>,
  decorators: DecoratorFunction<Result>[],
) => ContextStoryFn<Result>;

export type Loader<TArgs = Args> = (context: StoryContext<TArgs>) => unknown;

/** Runs before a story mounts. A function that it returns runs when the story is left. */
export type BeforeEach<TArgs = Args> = (context: StoryContext<TArgs>) => unknown;

/** Returns args to add to a story's initial ones. */
export type ArgsEnhancer = (story: StoryInfo) => Args;

/** The same fields as a plain object type, which unlike an interface fits `Record<string, unknown>`. */
export type Simplify<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** `any` must stay `any`, or a decorator that is typed for one component would not fit. */
type DecoratorArgs<TArgs> = 0 extends 1 & TArgs ? UserValue : Simplify<TArgs>;

/** What a project, a component and a story can each declare. */
export interface Annotations<TArgs = Args> {
  /** The inputs of a story. A story's own outrank its component's, and those the project's. */
  args?: Partial<TArgs>;
  /** What is known of each arg, such as its control or its action. */
  argTypes?: ArgTypes;
  /** Settings for addons and hosts, each under its own key. */
  parameters?: Parameters;
  /** Functions that wrap the story. A later one wraps an earlier one. */
  decorators?:
    | DecoratorFunction<UserValue, DecoratorArgs<TArgs>>[]
    | DecoratorFunction<UserValue, DecoratorArgs<TArgs>>;
  /** Functions that run before the story renders. What they return is in `context.loaded`. */
  loaders?: Loader<TArgs>[] | Loader<TArgs>;
  /** Functions that run before the story mounts. Each may return its cleanup. */
  beforeEach?: BeforeEach<TArgs>[] | BeforeEach<TArgs>;
  /** Renders the story from its args. @default the component, with the args as its props */
  render?(args: TArgs, context: StoryContext<TArgs>): UserValue;
  /** Labels of a story. `'!name'` takes away one that it would inherit. */
  tags?: string[];
}

export interface ProjectAnnotations extends Annotations {
  /** The values that the globals start with. */
  initialGlobals?: Globals;
  /** What is known of each global, such as its menu in the toolbar. */
  globalTypes?: ArgTypes;
  /**
   * Globals whose change renders nothing and runs no loader. An addon that owns one follows it
   * through `GLOBALS_UPDATED`. @default none
   */
  quietGlobals?: string[];
  /** Functions that add to each story's initial args. */
  argsEnhancers?: ArgsEnhancer[];
}
