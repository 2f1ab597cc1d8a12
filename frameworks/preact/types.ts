import type { ComponentChildren, ComponentProps, ComponentType, VNode } from 'preact';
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

type AnyComponent = ComponentType<UserValue>;

type PropsOr<Source, Other = Source> = [Source] extends [AnyComponent]
  ? ComponentProps<Source>
  : Other;

/** The type argument that Storybook's addons ask for, as in `withThemeByClassName<PreactRenderer>()`. */
export interface PreactRenderer extends RendererType<VNode> {}

/** A story as a component, whose props override its args. */
export interface ComposedStory<TArgs = Args> extends Composed<TArgs, VNode> {}

/** A decorator. `<Story />` and `Story()` both work. */
export type Decorator<TArgs = Args> = (
  Story: PartialStoryFn<VNode, TArgs>,
  context: StoryContext<TArgs>,
) => ComponentChildren;

/** A story file's default export, for a component or for a type of args. */
export interface Meta<Source = Args> extends ComponentAnnotations<PropsOr<Source>> {
  /** The component that the stories are about. It gets their args as its props. */
  component?: string extends keyof PropsOr<Source> ? AnyComponent : ComponentType<PropsOr<Source>>;
}

type ComponentArgs<TMeta> = TMeta extends { component?: infer Shown }
  ? PropsOr<NonNullable<Shown>, unknown>
  : unknown;

/** A story of CSF 3. With `typeof meta`, it must give each required arg that the meta does not. */
export type StoryObj<Source = Args> = [Source] extends [AnyComponent]
  ? StoryInput<PropsOr<Source>>
  : IsMeta<Source> extends true
    ? MetaStory<Source, ComponentArgs<Source>>
    : StoryInput<Source>;

/** A story of CSF 2. */
export type StoryFn<Source = Args> = StoryFunction<
  PropsOr<Source, IsMeta<Source> extends true ? MetaArgs<Source, ComponentArgs<Source>> : Source>,
  ComponentChildren
>;

interface Kind {
  rendered: ComponentChildren;
  output: VNode;
  preview: PreviewFactory;
}

/** What `definePreview` returns. */
export interface PreviewFactory<Extra = unknown> extends factories.PreviewFields {
  /** Declares args beyond the component's props, as in `preview.type<{ args: Extra }>().meta()`. */
  type<Types extends { args?: unknown }>(): PreviewFactory<Extra & Types['args']>;
  /** Declares what the stories of a file share, and returns the factory that makes them. */
  meta<Props = unknown, Given = unknown>(
    input: factories.MetaInput<Kind, Props, Extra, Given> & { component?: ComponentType<Props> },
  ): factories.MetaFactory<Kind, factories.Known<Props & Extra>, Given>;
}
