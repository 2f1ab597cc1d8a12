import { type Args, defineMeta, definePreview } from 'previewkit/svelte';
import type { Component, ComponentProps, Snippet } from 'svelte';
import { expectTypeOf } from 'vitest';

declare const Button: Component<{ label: string; size?: number }>;
declare const template: Snippet<[{ rows: number }]>;

// A <Story> takes the component's props as its args.
{
  const { Story } = defineMeta({ component: Button, args: { size: 1 } });
  expectTypeOf<Args<typeof Story>>().toEqualTypeOf<{ label: string; size?: number }>();
  type Props = ComponentProps<typeof Story>;
  ({ name: 'A', args: { label: 'a' }, play: ({ args }) => void args.label.length }) satisfies Props;
  // @ts-expect-error A label is a string.
  ({ name: 'A', args: { label: 1 } }) satisfies Props;
  // @ts-expect-error It needs a name.
  ({ args: { label: 'a' } }) satisfies Props;
  // @ts-expect-error A size is a number.
  defineMeta({ component: Button, args: { size: 'big' } });
}

// A `render` snippet sets the args.
{
  const { Story } = defineMeta({ component: Button, render: template, args: { rows: 2 } });
  expectTypeOf<Args<typeof Story>>().toEqualTypeOf<{ rows: number }>();
}

// A meta from a factory has a Story.
{
  const { Story } = definePreview().meta({ component: Button });
  expectTypeOf<Args<typeof Story>['label']>().toEqualTypeOf<string>();
}
