import { beforeEach, expect, test, vi } from 'vitest';
import {
  getAddonFilters,
  setFilters,
} from '../../../hosts/workbench/manager/filter/addon-filters.ts';
import {
  getFilter,
  subscribeToFilter,
} from '../../../hosts/workbench/manager/filter/get-filter.ts';
import { computeHash } from '../../../hosts/workbench/manager/hash-entries.ts';
import { computeMarks } from '../../../hosts/workbench/manager/status/compute-marks.ts';
import {
  getStatuses,
  selectStatuses,
  setStatuses,
  unsetStatuses,
  watchStatuses,
} from '../../../hosts/workbench/manager/status/statuses.ts';
import { computeTree } from '../../../hosts/workbench/manager/story-tree.ts';
import { spyOnConsole } from '../../support/console.ts';

const story = (id, title, ...tags) => ({
  type: 'story',
  id,
  title,
  name: id,
  importPath: './a.js',
  tags: ['dev', ...tags],
});
const ENTRIES = [
  { ...story('page', 'UI Kit/Forms/Button'), type: 'docs' },
  story('a', 'UI Kit/Forms/Button', 'new', 'beta'),
  story('b', 'UI Kit/Forms/Button', 'new'),
  story('c', 'UI Kit/Card'),
];
const catalog = { entries: new Map(ENTRIES.map((entry) => [entry.id, entry])) };
const status = (storyId, word, typeId = 'lint') => ({
  storyId,
  typeId,
  value: `status-value:${word}`,
  title: typeId,
  description: '',
});
const listed = () => [...getFilter(catalog).listed].map(({ id }) => id).join(' ');

beforeEach(() => {
  unsetStatuses({});
  getAddonFilters().set({ filters: {} });
});

test('a status is replaced and removed by its story and type', () => {
  setStatuses([status('a', 'pending'), status('a', 'new', 'git'), status('b', 'error')]);
  setStatuses([status('a', 'success')]);
  unsetStatuses({ storyIds: ['b'] });
  expect(getStatuses()).toEqual({
    a: { lint: status('a', 'success'), git: status('a', 'new', 'git') },
  });
  unsetStatuses({ typeId: 'git' });
  expect(getStatuses()).toEqual({ a: { lint: status('a', 'success') } });
});

test('a watcher hears its own part, and each selection', () => {
  const [onChange, onSelect] = [vi.fn(), vi.fn()];
  const stops = [watchStatuses('byStory', onChange), watchStatuses('selected', onSelect)];
  const list = [status('a', 'error')];
  setStatuses(list);
  selectStatuses(list);
  selectStatuses(list);
  for (const stop of stops) stop();
  expect(onChange.mock.calls).toEqual([[{ a: { lint: list[0] } }, {}]]);
  expect(onSelect).toHaveBeenCalledTimes(2);
});

test('a folder shows the most urgent status below it, and how many stories have that', () => {
  setStatuses([
    status('a', 'success'),
    status('a', 'warning', 'a11y'),
    status('b', 'warning'),
    status('c', 'error'),
    status('page', 'unknown'),
    status('gone', 'error'),
  ]);
  const marks = computeMarks(computeTree(ENTRIES), getStatuses());
  expect(Object.fromEntries([...marks].map(([key, { label }]) => [key, label]))).toEqual({
    a: 'a11y: warning\nlint: success',
    b: 'lint: warning',
    c: 'lint: error',
    '/UI Kit/Forms/Button': '2 stories: warning',
    '/UI Kit/Forms': '2 stories: warning',
    '/UI Kit/Card': '1 story: error',
    '/UI Kit': '1 story: error\n2 stories: warning',
  });
});

test('an addon’s filter applies at once, sees statuses, and never hides an error', () => {
  const listener = vi.fn();
  const stop = subscribeToFilter(listener);
  setFilters({ linted: ({ statuses }) => statuses.lint });
  expect(listed()).toBe('');
  setStatuses([status('a', 'success'), status('c', 'error', 'a11y')]);
  expect([listed(), listener.mock.calls.length]).toEqual(['a c', 2]);
  stop();
  const error = spyOnConsole('error');
  setFilters({ linted: (entry) => entry.no.such });
  expect(listed()).toBe('page a b c');
  expect(error.mock.calls.join()).toContain('"linted"');
});

test('rows have Storybook’s ids and types, and a folder has the tags that its stories share', () => {
  expect(computeHash(computeTree(ENTRIES))).toMatchObject({
    'ui-kit': { type: 'root', depth: 0, tags: ['dev'], children: ['ui-kit-forms', 'ui-kit-card'] },
    'ui-kit-forms': { type: 'group', name: 'Forms', parent: 'ui-kit' },
    'ui-kit-forms-button': { type: 'component', tags: ['dev', 'new'], importPath: './a.js' },
    a: { type: 'story', depth: 3, parent: 'ui-kit-forms-button', tags: ['dev', 'new', 'beta'] },
  });
});
