import type { PartialStoryFn, StoryContext } from '../../addons/api/preview/types.ts';
import type { Args } from '../../channel/events.ts';
import type { ComponentAnnotations } from '../../stories/annotations.ts';
import type { ComposedStory as Composed } from '../../stories/portable/compose-story.ts';
import type * as factories from '../../stories/portable/factory-types.ts';
import type {
  IsMeta,
  MetaArgs,
  MetaStory,
  RendererType,
  StoryFunction,
  StoryInput,
} from '../../stories/portable/types.ts';

/** What a story returns. */
export type Markup = string | Node;

/** The type argument that Storybook's addons ask for, as in `withThemeByClassName<HtmlRenderer>()`. */
export interface HtmlRenderer extends RendererType<Markup> {}

/** A story as a function that returns its markup. What it is given overrides its args. */
export interface ComposedStory<TArgs = Args> extends Composed<TArgs, Markup> {}

/** A decorator. `story()` gives the string or the node that it wraps. */
export type Decorator<TArgs = Args> = (
  story: PartialStoryFn<Markup, TArgs>,
  context: StoryContext<TArgs>,
) => Markup;

/** A function of the args, a string with `{{name}}` for each, or an element that gets them as attributes. */
type Component<TArgs> =
  { make(args: TArgs, context: StoryContext<NoInfer<TArgs>>): Markup }['make'] | string | Element;

/** A story file's default export, for a type of args. */
export interface Meta<TArgs = Args> extends ComponentAnnotations<TArgs> {
  /** What a story without a `render` shows. */
  component?: Component<TArgs>;
}

type ComponentArgs<TMeta> = TMeta extends { component(args: infer TArgs, context: never): unknown }
  ? TArgs
  : unknown;

/** A story of CSF 3. With `typeof meta`, it must give each required arg that the meta does not. */
export type StoryObj<Source = Args> =
  IsMeta<Source> extends true ? MetaStory<Source, ComponentArgs<Source>> : StoryInput<Source>;

/** A story of CSF 2. */
export type StoryFn<Source = Args> = StoryFunction<
  IsMeta<Source> extends true ? MetaArgs<Source, ComponentArgs<Source>> : Source,
  Markup
>;

interface Kind {
  rendered: Markup;
  output: Markup;
  preview: PreviewFactory;
}

/** What `definePreview` returns. */
export interface PreviewFactory<Extra = unknown> extends factories.PreviewFields {
  /** Declares args beyond the component's, as in `preview.type<{ args: Extra }>().meta()`. */
  type<Types extends { args?: unknown }>(): PreviewFactory<Extra & Types['args']>;
  /** Declares what the stories of a file share, and returns the factory that makes them. */
  meta<Props = unknown, Given = unknown>(
    input: factories.MetaInput<Kind, Props, Extra, Given> & { component?: Component<Props> },
  ): factories.MetaFactory<Kind, factories.Known<Props & Extra>, Given>;
}
