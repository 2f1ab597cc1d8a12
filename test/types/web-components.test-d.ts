import { html } from 'lit';
import type * as plain from 'previewkit/html';
import {
  composeStories,
  type Decorator,
  definePreview,
  type Meta,
  type StoryFn,
  type StoryObj,
} from 'previewkit/web-components';

declare global {
  interface HTMLElementTagNameMap {
    'x-chip': HTMLElement & { size: 's' | 'm' };
  }
}

interface Props {
  label: string;
}

// As Storybook's starter has it.
export const meta = { render: (args) => html`${args.label}` } satisfies Meta<Props>;
export const Partial: StoryObj<Props> = {};
// @ts-expect-error A label is a string.
export const WrongArg: StoryObj<Props> = { args: { label: 1 } };
export const Old: StoryFn<Props> = ({ label }) => html`${label}`;
export const framed: Decorator = (story) => html`<div>${story()}</div>`;
// @ts-expect-error A decorator returns what to show.
export const empty: Decorator = () => {};

const tagged = { component: 'x-chip' } satisfies Meta<'x-chip'>;
export const Small: StoryObj<typeof tagged> = { args: { size: 's', 'default-slot': 'Text' } };
// @ts-expect-error The element has no such size.
export const Huge: StoryObj<typeof tagged> = { args: { size: 'xl' } };
// @ts-expect-error A component is a tag.
export const byClass: Meta = { component: HTMLElement };
export const size: 's' | 'm' | undefined = composeStories({ default: tagged, Small }).Small.args
  .size;

const preview = definePreview();
export const Made = preview
  .meta({ component: 'x-chip', render: (args) => html`${args.size}` })
  .story({ args: { size: 'm' } });
// @ts-expect-error The element has no such size.
preview.meta({ component: 'x-chip' }).story({ args: { size: 'xl' } });
preview.meta({ component: 'x-unknown' }).story({ args: { any: 1 } });

const page = { component: ({ label }: Props) => `<p>${label}</p>` } satisfies plain.Meta<Props>;
export const Labelled: plain.StoryObj<typeof page> = { args: { label: 'Save' } };
// @ts-expect-error The function needs a label.
export const Unlabelled: plain.StoryObj<typeof page> = {};
// @ts-expect-error Only web components draw templates.
export const Template: plain.StoryFn = () => html``;
