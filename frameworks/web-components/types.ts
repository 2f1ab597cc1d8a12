import type { PartialStoryFn, StoryContext } from '../../addons/api/preview/types.ts';
import type { Args, UserValue } from '../../channel/events.ts';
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

/** Lit's `TemplateResult`, spelled out so that a project without Lit has these types too. */
interface TemplateResult {
  _$litType$: UserValue;
  strings: TemplateStringsArray;
  values: unknown[];
}

/** What a story returns. */
export type Markup = string | Node | TemplateResult;

/** The type argument that Storybook's addons ask for, as in `withThemeByClassName<WebComponentsRenderer>()`. */
export interface WebComponentsRenderer extends RendererType<Markup> {}

/** A story as a function that returns its template or its element. What it is given overrides its args. */
export interface ComposedStory<TArgs = Args> extends Composed<TArgs, Markup> {}

/** A decorator. `story()` gives what it wraps, which can go into a template. */
export type Decorator<TArgs = Args> = (
  story: PartialStoryFn<Markup, TArgs>,
  context: StoryContext<TArgs>,
) => Markup;

type Tag = keyof HTMLElementTagNameMap;

/** An element's properties, and the args with a dash: attributes, slots, events and CSS. */
type TagArgs<Name> = Name extends Tag
  ? Partial<HTMLElementTagNameMap[Name]> & Record<`${string}-${string}`, unknown>
  : unknown;

type ArgsOr<Source> = [Source] extends [Tag] ? TagArgs<Source> : Source;

/** A story file's default export, for a type of args or for a tag in `HTMLElementTagNameMap`. */
export interface Meta<Source = Args> extends ComponentAnnotations<ArgsOr<Source>> {
  /** The tag of the element that the stories are about. */
  component?: [Source] extends [Tag] ? Source : string;
}

type ComponentArgs<TMeta> = TMeta extends { component: infer Name } ? TagArgs<Name> : unknown;

/** A story of CSF 3. With `typeof meta`, it must give each required arg that the meta does not. */
export type StoryObj<Source = Args> =
  IsMeta<Source> extends true
    ? MetaStory<Source, ComponentArgs<Source>>
    : StoryInput<ArgsOr<Source>>;

/** A story of CSF 2. */
export type StoryFn<Source = Args> = StoryFunction<
  IsMeta<Source> extends true ? MetaArgs<Source, ComponentArgs<Source>> : ArgsOr<Source>,
  Markup
>;

interface Kind {
  rendered: Markup;
  output: Markup;
  preview: PreviewFactory;
}

/** What `definePreview` returns. */
export interface PreviewFactory<Extra = unknown> extends factories.PreviewFields {
  /** Declares args beyond the element's, as in `preview.type<{ args: Extra }>().meta()`. */
  type<Types extends { args?: unknown }>(): PreviewFactory<Extra & Types['args']>;
  /** Declares what the stories of a file share. A tag in `HTMLElementTagNameMap` types their args. */
  meta<Name extends string = '', Props = unknown, Given = unknown>(
    input: factories.MetaInput<Kind, Props, NoInfer<TagArgs<Name>> & Extra, Given> & {
      component?: Name;
    },
  ): factories.MetaFactory<Kind, factories.Known<Props & TagArgs<Name> & Extra>, Given>;
}
