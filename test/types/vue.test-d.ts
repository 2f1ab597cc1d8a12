import { fn } from 'previewkit/test';
import {
  composeStories,
  type Decorator,
  definePreview,
  type Meta,
  type StoryFn,
  type StoryObj,
  setup,
} from 'previewkit/vue';
import { expectTypeOf } from 'vitest';
import { defineComponent, h, type PropType, type SlotsType, type VNode } from 'vue';

const Button = defineComponent({
  props: {
    label: { type: String, required: true },
    size: { type: String as PropType<'small' | 'large'>, required: true },
    disabled: Boolean,
  },
  emits: { pick: (_id: number) => true },
  slots: Object as SlotsType<{ icon: { size: number } }>,
});

const meta = {
  component: Button,
  args: { size: 'small', onPick: fn() },
  decorators: [() => ({ template: '<div><story /></div>' })],
} satisfies Meta<typeof Button>;
type Story = StoryObj<typeof meta>;

export const Whole: Story = {
  args: { label: 'Save', icon: ({ size }) => [h('i', size.toFixed())] },
  render: (args) => ({ components: { Button }, setup: () => ({ args }), template: '<Button />' }),
  play({ args }) {
    expectTypeOf(args.size).toEqualTypeOf<'small' | 'large'>();
    args.onPick.mockClear();
  },
};
export const TextInSlot: Story = { args: { label: 'Save', icon: '+' } };
// @ts-expect-error The meta gives no label.
export const Missing: Story = { args: {} };
// @ts-expect-error There is no such size.
export const WrongOption: Story = { args: { label: 'Save', size: 'huge' } };
// @ts-expect-error There is no such prop or slot.
export const Unknown: Story = { args: { label: 'Save', colour: 'red' } };
// @ts-expect-error The event gives a number.
export const WrongListener: Story = { args: { label: 'Save', onPick: (_id: string) => {} } };

// With an annotation, or with the component, every arg is optional.
const annotated: Meta<typeof Button> = { component: Button };
export const OfAnnotated: StoryObj<typeof annotated> = { args: { disabled: true } };
export const OfComponent: StoryObj<typeof Button> = { args: { disabled: true } };
// @ts-expect-error It is a boolean.
export const WrongType: StoryObj<typeof Button> = { args: { disabled: 'yes' } };
export const Csf2: StoryFn<typeof Button> = (args) => h(Button, args);

/** What vue-tsc makes of `<script setup generic="Item">`. */
declare const List: <Item>(
  props: { items: Item[] },
  context?: { slots: { row?(props: { item: Item }): unknown } },
) => VNode;
const listMeta = { component: List } satisfies Meta<typeof List>;
export const Generic: StoryObj<typeof listMeta> = { args: { items: [1], row: 'Text' } };
// @ts-expect-error It needs its items.
export const GenericMissing: StoryObj<typeof listMeta> = { args: {} };

// Options that are a plain object say nothing about args.
const plain = { component: { template: '<p />' } } satisfies Meta;
export const Open: StoryObj<typeof plain> = { args: { anything: 1 } };

export const withFrame: Decorator = (story) => () => h('div', h(story()));

setup((app, context) => app.provide('id', context.id));

const factory = definePreview({ decorators: [withFrame] }).meta({
  component: Button,
  args: { size: 'large' },
});
factory.story({ args: { label: 'Save' } });
// @ts-expect-error The meta gives no label.
factory.story({ args: { disabled: true } });
definePreview()
  .meta({ render: (args: { count: number }) => h('p', args.count) })
  // @ts-expect-error It is a number.
  .story({ args: { count: 'one' } });

const composed = composeStories({ default: meta, Whole });
h(composed.Whole, { label: 'Other' });
// @ts-expect-error There is no such size.
composed.Whole({ size: 'huge' });
