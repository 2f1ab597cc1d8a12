import { useArgs } from 'storybook/preview-api';
import { expect } from 'storybook/test';
import { goto } from '$app/navigation';
import Greeting from './Greeting.svelte';

export default {
  title: 'Greeting',
  component: Greeting,
  args: { word: 'Hello' },
  parameters: { sveltekit_experimental: { stores: { page: { data: { user: 'Ada' } } } } },
  render(args) {
    const [, updateArgs] = useArgs();
    const onpick = () => updateArgs({ word: 'Picked' });
    return { Component: Greeting, props: { ...args, onpick } };
  },
};

export const Basic = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Go'));
    await expect(goto).toHaveBeenCalledWith('/next');
    await userEvent.click(canvas.getByText('Pick'));
    await canvas.findByText('Picked, Ada');
  },
};

export const Broken = {
  parameters: { sveltekit_experimental: { stores: { page: { data: null } } } },
};
