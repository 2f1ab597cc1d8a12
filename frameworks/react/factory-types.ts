import type { JSXElementConstructor, ReactElement, ReactNode } from 'react';
import type { Args } from '../../channel/events.ts';
import type * as portable from '../../stories/portable/factory-types.ts';

interface ReactKind {
  rendered: ReactNode;
  output: ReactElement;
  preview: PreviewFactory;
}

export type MetaInput<Props, Extra, Given> = portable.MetaInput<ReactKind, Props, Extra, Given> & {
  component?: JSXElementConstructor<Props>;
};

/** What `definePreview` returns. */
export interface PreviewFactory<Extra = unknown> extends portable.PreviewFields {
  /** Declares args beyond the component's props, as in `preview.type<{ args: Extra }>().meta()`. */
  type<Types extends { args?: unknown }>(): PreviewFactory<Extra & Types['args']>;
  /** Declares what the stories of a file share, and returns the factory that makes them. */
  meta<Props = unknown, Given = unknown>(
    input: MetaInput<Props, Extra, Given>,
  ): MetaFactory<portable.Known<Props & Extra>, Given>;
}

/** What `preview.meta` returns. `More` is what a framework adds to each story's type. */
export type MetaFactory<TArgs = Args, Given = unknown, More = unknown> = portable.MetaFactory<
  ReactKind,
  TArgs,
  Given,
  More
>;

/** What `meta.story` returns. */
export type FactoryStory<TArgs = Args, Own = Partial<TArgs>> = portable.FactoryStory<
  ReactKind,
  TArgs,
  Own
>;
