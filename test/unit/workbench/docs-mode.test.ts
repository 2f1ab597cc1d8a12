import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Manager } from '../../../addons/api/manager/manager.ts';
import { Channel } from '../../../channel/channel.ts';
import { computeFilter } from '../../../hosts/workbench/manager/filter/compute-filter.ts';
import { Navigation } from '../../../hosts/workbench/manager/navigation.ts';

const entry = (id, type, title) => ({
  id,
  type,
  title,
  name: id,
  importPath: './a.js',
  tags: ['dev'],
});
const ENTRIES = [
  entry('bare--one', 'story', 'Bare'),
  entry('card--docs', 'docs', 'Card'),
  entry('card--one', 'story', 'Card'),
];

beforeEach(() => {
  vi.stubGlobal('DOCS_OPTIONS', { docsMode: true });
});
afterEach(() => {
  vi.unstubAllGlobals();
});

test('only docs pages are listed', () => {
  expect([...computeFilter(ENTRIES).listed].map(({ id }) => id)).toEqual(['card--docs']);
});

test.each([
  ['?', '/docs/card--docs'],
  ['?path=/story/card--one', '/docs/card--docs'],
  ['?path=/story/bare--one', '/story/bare--one'],
])('%s leads to %s', (address, path) => {
  history.replaceState(null, '', address);
  const catalog = { entries: new Map(ENTRIES.map((each) => [each.id, each])), problems: [] };
  new Navigation(new Manager(new Channel()), catalog);
  expect(location.search).toBe(`?path=${path}`);
});
