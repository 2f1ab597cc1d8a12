import { beforeEach, expect, test, vi } from 'vitest';
import { computeFilter } from '../../../hosts/workbench/manager/filter/compute-filter.ts';
import { choose, getTagChoices } from '../../../hosts/workbench/manager/filter/tag-choices.ts';
import { getManagerConfig } from '../../../hosts/workbench/manager/manager-config.ts';
import { spyOnConsole } from '../../support/console.ts';

const story = (id, ...tags) => ({ type: 'story', subtype: 'story', id, tags: ['dev', ...tags] });
const ENTRIES = [
  { type: 'docs', id: 'page', importPath: './a.stories.js', tags: ['autodocs', 'new'] },
  story('a', 'new', 'play-fn'),
  story('b', 'old'),
  story('c', 'new', 'old', 'constructor'),
  { ...story('unlisted'), tags: ['rare'] },
];
const listed = () => [...computeFilter(ENTRIES).listed].map(({ id }) => id).join(' ');

beforeEach(() => {
  getTagChoices().set({ choices: {} });
  vi.stubGlobal('TAGS_OPTIONS', {});
  getManagerConfig().sidebar = undefined;
});

test('counts the project’s tags and the kinds, among the entries that can be listed', () => {
  expect(computeFilter(ENTRIES).rows.map(({ tag, count }) => `${tag} ${count}`)).toEqual([
    'constructor 1',
    'new 3',
    'old 2',
    '_docs 1',
    '_play 1',
  ]);
});

test.each([
  [{}, 'page a b c'],
  [{ old: 'include' }, 'b c'],
  [{ old: 'include', new: 'include' }, 'page a b c'],
  [{ new: 'include', old: 'exclude' }, 'page a'],
  [{ new: 'include', _play: 'include' }, 'a'],
  [{ _docs: 'exclude' }, 'a b c'],
  [{ 'of-another-project': 'include', old: 7 }, 'page a b c'],
])('%j lists %s', (choices, expected) => {
  choose(Object.entries(choices));
  expect(listed()).toBe(expected);
});

test('the project’s default applies until the user chooses, and only a difference is stored', () => {
  vi.stubGlobal('TAGS_OPTIONS', { old: { defaultFilterSelection: 'exclude' } });
  const stored = () => JSON.parse(localStorage.getItem('previewkit.tags'));
  expect(listed()).toBe('page a');
  choose([['old', 'none']]);
  expect([listed(), stored()]).toEqual(['page a b c', { version: 1, choices: { old: 'none' } }]);
  choose([['old', 'exclude']]);
  expect(stored()).toEqual({ version: 1, choices: {} });
});

test('`excludeFromSidebar` and `sidebar.filters` always hide, and a filter that throws is named', () => {
  const error = spyOnConsole('error');
  vi.stubGlobal('TAGS_OPTIONS', { old: { excludeFromSidebar: true } });
  getManagerConfig().sidebar = {
    filters: { broken: (entry) => entry.no.such, stories: ({ type }) => type === 'story' },
  };
  choose([['old', 'include']]);
  expect(listed()).toBe('a');
  expect(error.mock.calls.join()).toContain('sidebar.filters.broken threw');
});

test("Storybook 11's options hide a tag's entries, or only its row of the filter", () => {
  vi.stubGlobal('TAGS_OPTIONS', {
    old: { hideFromSidebar: true },
    new: { hideFromFilterPanel: true },
  });
  expect(listed()).toBe('page a');
  expect(computeFilter(ENTRIES).rows.map(({ tag }) => tag)).toEqual(['_docs', '_play']);
});
