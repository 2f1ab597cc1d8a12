import { beforeEach, describe, expect, test } from 'vitest';
import { matchesKeys } from '../../../addons/api/manager/shortcuts.ts';
import type { KeyPress } from '../../../channel/events.ts';
import { computePanes } from '../../../hosts/workbench/manager/compute-panes.ts';
import { customiseLayout } from '../../../hosts/workbench/manager/customise-layout.ts';
import { isToolHidden } from '../../../hosts/workbench/manager/hidden-tools.ts';
import { getLayoutStore, LayoutStore } from '../../../hosts/workbench/manager/layout.ts';
import {
  DEFAULT_LAYOUT,
  readLayoutOptions,
  readLayoutQuery,
} from '../../../hosts/workbench/manager/layout-options.ts';
import {
  getManagerConfig,
  setConfig,
  setOptions,
} from '../../../hosts/workbench/manager/manager-config.ts';
import { computeTree } from '../../../hosts/workbench/manager/story-tree.ts';
import { spyOnConsole } from '../../support/console.ts';

const KEY = 'previewkit.workbench';
beforeEach(() => localStorage.clear());

test.each([
  [
    { navSize: 300, panelPosition: 'right', mine: 1 },
    { navSize: 300, panelPosition: 'right' },
  ],
  [
    { layout: { showToolbar: false }, ui: { enableShortcuts: false } },
    { showToolbar: false, enableShortcuts: false },
  ],
  [
    { navSize: 0, bottomPanelHeight: 0 },
    { showNav: false, showPanel: false },
  ],
  [
    { navSize: 0, recentVisibleSizes: { navSize: 400 } },
    { showNav: false, navSize: 400 },
  ],
  [
    { isFullscreen: true, isToolshown: false },
    { showNav: false, showPanel: false, showToolbar: false },
  ],
  [{ selectedPanel: 'storybook/a11y/panel' }, { selectedPanel: 'previewkit/a11y/panel' }],
  [{ theme: undefined, selectedPanel: undefined }, {}],
  [undefined, {}],
])('reads the options %j', (options, layout) => {
  expect(readLayoutOptions(options, 'a test')).toEqual(layout);
});

test('names an option with a wrong value, and takes the rest', () => {
  const warn = spyOnConsole('warn');
  expect(readLayoutOptions({ panelPosition: 'left', showNav: false }, 'setConfig')).toEqual({
    showNav: false,
  });
  expect(warn.mock.calls.join()).toMatch(/panelPosition.*setConfig.*"bottom" or "right"/);
});

test.each([
  ['full=1', { showNav: false, showPanel: false }],
  ['full=true&nav=1', { showNav: true, showPanel: false }],
  ['nav=false&panel=0', { showNav: false, showPanel: false }],
  ['panel=right', { showPanel: true, panelPosition: 'right' }],
  ['addonPanel=storybook/interactions/panel', { selectedPanel: 'previewkit/play/panel' }],
  ['singleStory=true&shortcuts=false', { singleStory: true, enableShortcuts: false }],
  ['full=maybe&panel=left&addonPanel=', {}],
])('reads the address %s', (query, layout) => {
  expect(readLayoutQuery(new URLSearchParams(query))).toEqual(layout);
});

describe('the layout', () => {
  test("has the user's choice over the project's, and stores only that", () => {
    const store = new LayoutStore();
    store.choose({ panelPosition: 'bottom' });
    store.setDefaults({ panelPosition: 'right', navSize: 300 });
    expect(store.get()).toMatchObject({ panelPosition: 'bottom', navSize: 300 });
    expect(JSON.parse(localStorage.getItem(KEY) ?? '')).toEqual({
      version: 1,
      panelPosition: 'bottom',
    });
  });

  test('opens what an earlier release stored', () => {
    const stored = {
      theme: 'dark',
      sidebarOpen: false,
      sidebarWidth: 310,
      panelOpen: true,
      panelHeight: 99,
    };
    localStorage.setItem(KEY, JSON.stringify({ version: 1, ...stored }));
    expect(new LayoutStore().get()).toMatchObject({
      colorScheme: 'dark',
      showNav: false,
      navSize: 310,
      bottomPanelHeight: 99,
    });
  });

  test('follows a story until the user chooses, or leaves it', () => {
    const store = new LayoutStore();
    store.setForStory({ showPanel: false, showNav: false });
    store.togglePanel();
    expect(store.get()).toMatchObject({ showPanel: true, showNav: false });
    store.setForStory({});
    expect(store.get().showNav).toBe(true);
  });

  test('comes back from full screen as it was, or else whole', () => {
    const store = new LayoutStore();
    store.togglePanel(false);
    store.toggleFullscreen();
    expect(store.isFullscreen()).toBe(true);
    store.toggleFullscreen();
    expect(store.get()).toMatchObject({ showNav: true, showPanel: false });
    store.toggleNav(false);
    store.toggleFullscreen();
    expect(store.get()).toMatchObject({ showNav: true, showPanel: true });
  });

  test("follows an addon's switch to dark, also after the user chose light", () => {
    getLayoutStore().choose({ theme: 'light' });
    setConfig({ theme: { base: 'light', brandTitle: 'Acme' } });
    setOptions({ theme: { base: 'dark' } });
    expect(getLayoutStore().get().colorScheme).toBe('dark');
    expect(getManagerConfig().theme).toEqual({ base: 'dark', brandTitle: 'Acme' });
    setConfig({ theme: { base: 'light' } });
    expect(getLayoutStore().get().colorScheme).toBe('light');
  });

  test('does not change when an addon sets the same theme again', () => {
    setOptions({ theme: { base: 'dark', appBg: 'navy' } });
    getLayoutStore().choose({ theme: 'light' });
    const config = getManagerConfig();
    setOptions({ theme: { base: 'dark', appBg: 'navy' } });
    setConfig({ theme: { ...config.theme } });
    expect(getManagerConfig()).toBe(config);
    expect(getLayoutStore().get().colorScheme).toBe('light');
  });

  test('stands where a function of `layoutCustomisations` throws or has no answer', () => {
    const error = spyOnConsole('error');
    const functions = {
      showSidebar: () => undefined,
      showPanel: () => JSON.parse(''),
      showToolbar: (state: { viewMode?: string }) => state.viewMode !== 'docs',
    };
    const selection = { storyId: 'a--docs', viewMode: 'docs', globals: {} } as const;
    expect(
      customiseLayout(new LayoutStore().get(), functions, selection, computeTree([])),
    ).toMatchObject({ showNav: true, showPanel: true, showToolbar: false });
    expect(error.mock.calls.join()).toContain('layoutCustomisations.showPanel');
  });
});

test.each([
  [1400, { isPanelRight: true, panel: { size: 400 } }],
  [900, { isPanelRight: true, panel: { size: 280 } }],
  [800, { isPanelRight: false, panel: { size: 240 } }],
  [400, { isPanelRight: false, isNarrow: true }],
])('fits panels at the right into a window of %i px', (width, panes) => {
  expect(computePanes({ ...DEFAULT_LAYOUT, panelPosition: 'right' }, width, 800)).toMatchObject(
    panes,
  );
});

test("hides a tool by any of Storybook's ids for it, unless the story shows it", () => {
  const config = {
    'storybook/outline': { hidden: true },
    isolationMode: { hidden: true },
    zoom: null,
  };
  const hides = (id: string, story?: object) => isToolHidden(id, [story, config]);
  expect(['storybook/outline/tool', 'eject', 'zoom'].map((id) => hides(id))).toEqual([
    true,
    true,
    false,
  ]);
  expect(hides('eject', { eject: { hidden: false } })).toBe(false);
});

test("takes a Mac's Option with = and - for those keys", () => {
  const press = (key: string, code: string, keyCode: number) =>
    ({ key, code, keyCode, altKey: true }) as KeyPress;
  expect(matchesKeys(['alt', '='], press('≠', 'Equal', 187))).toBe(true);
  expect(matchesKeys(['alt', '-'], press('–', 'Minus', 189))).toBe(true);
});
