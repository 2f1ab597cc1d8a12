import { composeStories } from '@storybook/nextjs-vite';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import * as app from './src/app-router.stories';
import * as pages from './src/pages-router.stories';

test('plays with the App Router', () => composeStories(app).Pushes.run());
test('plays with the Pages Router', () => composeStories(pages).Navigates.run());

test('renders without its loaders', () => {
  const { InShop } = composeStories(app);
  expect(renderToString(<InShop />)).toContain('/shop/ferns');
});
