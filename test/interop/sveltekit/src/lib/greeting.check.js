import { composeStories } from '@storybook/sveltekit';
import { render, screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import * as stories from './greeting.stories.js';

const { Basic, Broken } = composeStories(stories);

test('Testing Library renders a story, which can change its args', async () => {
  await Basic.load();
  render(Basic.Component, Basic.props);
  expect(screen.getByRole('heading').textContent).toBe('Hello, Ada');
  await Basic.play();
  expect(screen.getByRole('heading').textContent).toBe('Picked, Ada');
});

test('a call gives a story other args', async () => {
  await Basic.load();
  const { Component, props } = Basic({ word: 'Welcome' });
  render(Component, props);
  expect(screen.getByRole('heading').textContent).toBe('Welcome, Ada');
});

test('run() plays a story, and rejects with its fault', async () => {
  await Basic.run();
  expect(screen.getByRole('heading').textContent).toBe('Picked, Ada');
  await expect(Broken.run()).rejects.toThrow('user');
});
