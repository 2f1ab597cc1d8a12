import { h } from 'preact';
import {
  composeStory,
  type Decorator,
  definePreview,
  type Meta,
  type StoryFn,
  type StoryObj,
} from 'previewkit/preact';

const Button = (props: { label: string; size?: 's' | 'm' }) => h('b', null, props.label);

const meta = { component: Button } satisfies Meta<typeof Button>;
export const Labelled: StoryObj<typeof meta> = { args: { label: 'Save' } };
// @ts-expect-error The button needs a label.
export const Unlabelled: StoryObj<typeof meta> = {};
// @ts-expect-error It has no such size.
export const Huge: StoryObj<typeof Button> = { args: { size: 'xl' } };
export const Old: StoryFn<typeof Button> = (args) => h(Button, args);
export const framed: Decorator = (Story) => h('div', null, Story());
export const element = h(composeStory(Labelled, meta), { size: 's' });

const made = definePreview().meta({ component: Button });
made.story({ args: { label: 'Save' } });
// @ts-expect-error The button needs a label.
made.story({ args: { size: 's' } });
