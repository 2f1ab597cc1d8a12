import { within } from '@testing-library/react';
import { SCROLL_INTO_VIEW } from 'previewkit/highlight';
import { cleanup, renderDecorator, renderStory } from 'previewkit/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { HEADINGS_FOUND, PANEL_ID } from './constants.ts';
import headings from './index.ts';
import { withHeadings } from './with-headings.ts';

afterEach(cleanup);
afterEach(() => vi.restoreAllMocks());

const Article = ({ title }) => (
  <>
    <h1>{title}</h1>
    <h2>Watering</h2>
  </>
);

test('the panel lists the headings, and follows the args', async () => {
  const view = await renderStory(Article, { addons: [headings], args: { title: 'Ferns' } });
  const { element } = await view.renderPanel(PANEL_ID);
  const readList = () =>
    within(element)
      .getAllByRole('button')
      .map((item) => item.textContent.trim());
  expect(readList()).toEqual(['h1 Ferns', 'h2 Watering']);

  await view.updateArgs({ title: 'Palms' });
  expect(readList()).toEqual(['h1 Palms', 'h2 Watering']);
});

test('it follows headings that come after the render', async () => {
  const view = await renderDecorator(withHeadings, { story: Article, args: { title: 'Ferns' } });
  view.canvasElement.append(Object.assign(document.createElement('h2'), { textContent: 'Light' }));
  await expect.poll(() => view.events(HEADINGS_FOUND).at(-1).args[0].at(-1).text).toBe('Light');
});

test('a click on the panel scrolls to that heading', async () => {
  const view = await renderStory(Article, { addons: [headings] });
  const { element } = await view.renderPanel(PANEL_ID);
  within(element).getByText('Watering').click();
  await view.settle();
  const [selector] = view.events(SCROLL_INTO_VIEW)[0].args;
  expect(document.querySelector(selector)).toBe(view.canvasElement.querySelector('h2'));
});

test('a skipped level and the deprecated parameter are reported', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const story = () => [<h1 key="1">Ferns</h1>, <h3 key="3">Soil</h3>, <h4 key="4">Peat</h4>];
  const view = await renderDecorator(withHeadings, {
    story,
    parameters: { headings: { depth: 3 } },
  });
  expect(view.events(HEADINGS_FOUND)[0].args[0]).toEqual([
    { level: 1, text: 'Ferns', skipsLevel: false },
    { level: 3, text: 'Soil', skipsLevel: true },
  ]);
  expect(warn.mock.calls.flat()).toEqual([
    'headings: `depth` is deprecated. Use `maxLevel`.',
    'headings: "Soil" skips a level.',
  ]);
});

test('`disable` turns it off', async () => {
  const view = await renderDecorator(withHeadings, {
    story: Article,
    parameters: { headings: { disable: true } },
  });
  expect(view.events(HEADINGS_FOUND)).toEqual([]);
});
