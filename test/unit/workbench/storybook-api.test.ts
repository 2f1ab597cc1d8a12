import { beforeEach, expect, test, vi } from 'vitest';
import { Manager } from '../../../addons/api/manager/manager.ts';
import { Channel } from '../../../channel/channel.ts';
import { createApi } from '../../../hosts/workbench/manager/compat/api/create-api.ts';
import { createState } from '../../../hosts/workbench/manager/compat/state.ts';
import { Navigation } from '../../../hosts/workbench/manager/navigation.ts';
import { findGlobal } from '../../../hosts/workbench/node/addons/storybook-runtime.ts';

const ENTRIES = [
  { id: 'kit-card--one', title: 'Kit/Card', name: 'One', tags: ['dev', 'old'] },
  { id: 'kit-card--two', title: 'Kit/Card', name: 'Two', tags: ['dev'] },
  { id: 'kit-lamp--lit', title: 'Kit/Lamp', name: 'Lit', tags: ['dev'] },
].map((entry) => ({ ...entry, type: 'story', importPath: './a.js' }));

function start() {
  const manager = new Manager(new Channel());
  const entries = new Map(ENTRIES.map((each) => [each.id, each]));
  const options = { manager, navigation: new Navigation(manager, { entries, problems: [] }) };
  const state = createState(options);
  const listed = () =>
    ENTRIES.flatMap(({ id, name }) => (state.get().filteredIndex[id] ? name : []));
  return { api: createApi(options, state), state, listed };
}

beforeEach(() => {
  history.replaceState(null, '', '?path=/story/kit-card--one');
  localStorage.clear();
});

test.each([
  [['kit-lamp--lit'], 'kit-lamp--lit'],
  [['Kit/Lamp'], 'kit-lamp--lit'],
  [['Kit/Card', 'Two'], 'kit-card--two'],
  [[undefined, 'Two'], 'kit-card--two'],
  [['No such title'], 'kit-card--one'],
])('selectStory(%j) leads to %s', (args, id) => {
  const { api } = start();
  api.selectStory(...args);
  expect(api.getCurrentStoryData().id).toBe(id);
});

test('a story keeps its parameters after another is shown', () => {
  const { api } = start();
  expect(api.isPrepared('kit-card--one')).toBe(false);
  api.emit('storyPrepared', { id: 'kit-card--one', parameters: { note: 1 } });
  api.selectStory('kit-card--two');
  expect(api.getCurrentParameter('note')).toBeUndefined();
  expect(api.getParameters('kit-card--one', 'note')).toBe(1);
  expect(api.findAllLeafStoryIds('kit-card')).toEqual(['kit-card--one', 'kit-card--two']);
});

test('tag filters change what is listed', async () => {
  const { api, listed } = start();
  await api.addTagFilters(['old'], true);
  expect(listed()).toEqual(['Two', 'Lit']);
  await api.setAllTagFilters(['old'], []);
  expect(listed()).toEqual(['One']);
  await api.resetTagFilters();
  expect(listed()).toEqual(['One', 'Two', 'Lit']);
});

test('only the state that asks for it outlives the page', async () => {
  const { api } = start();
  await api.setAddonState('kept', { on: true }, { persistence: 'permanent' });
  await api.setAddonState('lost', { on: true });
  expect(start().state.get().addons).toEqual({ kept: { on: true } });
});

test('an equal value is no change of the state', async () => {
  const { api, state } = start();
  await api.setAddonState('list', [1]);
  const before = state.get();
  await api.setAddonState('list', [1]);
  expect(state.get()).toBe(before);
});

test("an addon's parameter joins the address, and leaves it", () => {
  const { api } = start();
  api.setQueryParams({ 'knob-Label': 'a b' });
  expect(location.search).toBe('?path=/story/kit-card--one&knob-Label=a+b');
  expect(api.getQueryParam('knob-Label')).toBe('a b');
  api.setQueryParams({ 'knob-Label': null });
  expect(location.search).toBe('?path=/story/kit-card--one');
});

test("a member that needs Storybook's manager is named once", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { api } = start();
  api.changeSettingsTab('about');
  api.changeSettingsTab('about');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('changeSettingsTab')]]);
  warn.mockRestore();
});

test.each(['@storybook/x', '@storybook/core/x', 'storybook/internal/x', 'storybook/x'])(
  'an addon can import a module as %s',
  (name) => {
    expect(findGlobal(name.replace('x', 'theming'), { major: 10 })).toBe('__STORYBOOK_THEMING__');
    expect(findGlobal(name.replace('x', 'theming'), undefined)).toBeUndefined();
    expect(findGlobal(name.replace('x', 'manager-api'), undefined)).toBe('__STORYBOOK_API__');
  },
);
