import { expect, fn, waitFor } from 'storybook/test';
import { Counter, renderCounter } from './kit.js';
import { findButton } from './steps.js';

export default {
  title: 'Counter',
  component: Counter,
  render: renderCounter,
  tags: ['autodocs'],
  args: { onCount: fn() },
};

export const Basic = { args: { label: 'Apples' } };

export const Defaults = {};

export const Mapped = {
  args: { label: 'key', size: 'large', disabled: true },
  argTypes: { label: { mapping: { key: 'Mapped' } } },
  parameters: { layout: 'centered' },
};

export const Played = {
  args: { step: 2 },
  async play({ args, canvasElement, step, userEvent }) {
    await step('click', () => userEvent.click(findButton(canvasElement)));
    await expect(args.onCount.mock.calls).toEqual([[2]]);
    await waitFor(() => expect(findButton(canvasElement)).toHaveTextContent('Count 2'));
  },
};
