import type { VNode } from 'vue';
import type { Args } from '../../channel/events.ts';
import type * as portable from '../../stories/portable/factory-types.ts';
import type { ComponentPropsAndSlots, StoryResult } from './types.ts';

interface VueKind {
  rendered: StoryResult;
  output: VNode;
  preview: PreviewFactory;
}

/** What `definePreview` returns. */
export interface PreviewFactory<Extra = unknown> extends portable.PreviewFields {
  /** Declares args beyond the component's own, as in `preview.type<{ args: Extra }>().meta()`. */
  type<Types extends { args?: unknown }>(): PreviewFactory<Extra & Types['args']>;
  /** Declares what the stories of a file share, and returns the factory that makes them. */
  meta<Shown, Given = unknown>(
    input: { component: Shown } & portable.MetaInput<
      VueKind,
      NoInfer<ComponentPropsAndSlots<Shown>>,
      Extra,
      Given
    >,
  ): MetaFactory<portable.Known<ComponentPropsAndSlots<Shown> & Extra>, Given>;
  /** Without a component, the args are those that `render` takes. */
  meta<Props = unknown, Given = unknown>(
    input: { component?: never } & portable.MetaInput<VueKind, Props, Extra, Given>,
  ): MetaFactory<portable.Known<Props & Extra>, Given>;
}

/** What `preview.meta` returns. */
export type MetaFactory<TArgs = Args, Given = unknown> = portable.MetaFactory<
  VueKind,
  TArgs,
  Given
>;

/** What `meta.story` returns. */
export type FactoryStory<TArgs = Args, Own = Partial<TArgs>> = portable.FactoryStory<
  VueKind,
  TArgs,
  Own
>;
