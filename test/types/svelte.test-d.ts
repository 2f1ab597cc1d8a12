import {
  composeStories,
  composeStory,
  type Decorator,
  definePreview,
  type Meta,
  type StoryFn,
  type StoryObj,
} from 'previewkit/svelte';
import type { SvelteKitParameters } from 'previewkit/sveltekit';
import { type Component, mount, type SvelteComponent } from 'svelte';

interface Props {
  label: string;
  size?: 'small' | 'large';
}

/** As Svelte's tools declare a component with runes, and one without. */
declare const Button: Component<Props, { focus(): void }, 'size'>;
declare const Legacy: (new (
  options: object,
) => SvelteComponent<Props>) &
  ((internals: unknown, props: Props) => { $set?: unknown });
type Legacy = InstanceType<typeof Legacy>;

const framed: Decorator = () => ({ Component: Button, props: { label: 'Frame' } });
const meta = { component: Button, decorators: [framed, () => Button] } satisfies Meta<
  typeof Button
>;
type Story = StoryObj<typeof meta>;

export const Basic: Story = { args: { label: 'Save', size: 'small' } };
// @ts-expect-error The meta gives no label.
export const Unlabelled: Story = {};
// @ts-expect-error There is no such size.
export const Huge: Story = { args: { label: 'Save', size: 'huge' } };
export const Rendered: Story = {
  args: { label: 'Save' },
  render: (args) => ({ Component: Button, props: { ...args, label: args.label.trim() } }),
  play: ({ args }) => args.label.length,
};

const labelled = { component: Legacy, args: { label: 'Save' } } satisfies Meta<Legacy>;
export const Inherits: StoryObj<typeof labelled> = {};
// @ts-expect-error A label is text.
export const wrongMeta: Meta<Legacy> = { args: { label: 1 } };
// @ts-expect-error A label is text.
export const WrongInstance: StoryObj<Legacy> = { args: { label: 1 } };
export const Template: StoryFn<typeof Button> = (args) => ({ Component: Button, props: args });

const factory = definePreview().meta({ component: Button });
factory.story({ args: { label: 'Save' } });
// @ts-expect-error The meta gives no label.
factory.story({ args: { size: 'small' } });

const { Basic: composed } = composeStories({ default: meta, Basic });
mount(composed.Component, { target: document.body, props: composed.props });
composed({ label: 'Other' }).props;
// @ts-expect-error A label is text.
composeStory(Basic, meta)({ label: 1 });

export const given: SvelteKitParameters = {
  state: { page: { status: 404 } },
  hrefs: { '/': (href) => href.length },
};
// @ts-expect-error A status is a number.
export const wrong: SvelteKitParameters = { state: { page: { status: 'gone' } } };
