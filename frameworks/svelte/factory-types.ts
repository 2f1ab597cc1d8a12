import type { Component } from 'svelte';
import type { Args } from '../../channel/events.ts';
import type * as portable from '../../stories/portable/factory-types.ts';
import type { StoryTag } from './csf/types.ts';
import type { AnyComponent, Mountable, StoryResult } from './types.ts';

interface SvelteKind {
  rendered: StoryResult | AnyComponent;
  output: Mountable;
  preview: PreviewFactory;
}

type MetaInput<Props, Extra, Given> = portable.MetaInput<SvelteKind, Props, Extra, Given> & {
  component?: (internals: Parameters<Component>[0], props: Props) => unknown;
};

/** What `definePreview` returns. */
export interface PreviewFactory<Extra = unknown> extends portable.PreviewFields {
  /** Declares args beyond the component's props, as in `preview.type<{ args: Extra }>().meta()`. */
  type<Types extends { args?: unknown }>(): PreviewFactory<Extra & Types['args']>;
  /** Declares what the stories of a file share, and returns the factory that makes them. */
  meta<Props = unknown, Given = unknown>(
    input: MetaInput<Props, Extra, Given>,
  ): MetaFactory<portable.Known<Props & Extra>, Given> & {
    /** The tag that makes the stories of a `.stories.svelte` file. */
    Story: StoryTag<portable.Known<Props & Extra>>;
  };
}

/** What `preview.meta` returns. */
export type MetaFactory<TArgs = Args, Given = unknown> = portable.MetaFactory<
  SvelteKind,
  TArgs,
  Given
>;

/** What `meta.story` returns. */
export type FactoryStory<TArgs = Args, Own = Partial<TArgs>> = portable.FactoryStory<
  SvelteKind,
  TArgs,
  Own
>;
