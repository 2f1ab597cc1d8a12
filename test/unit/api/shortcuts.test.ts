import { Channel } from 'previewkit/channel';
import { addons, setAddonShortcut } from 'previewkit/manager-api';
import { expect, test, vi } from 'vitest';
import { Manager } from '../../../addons/api/manager/manager.ts';
import { computeKeys, matchesKeys } from '../../../addons/api/manager/shortcuts.ts';
import { spyOnConsole } from '../../support/console.ts';

test.each([
  [['M'], { key: 'm', code: 'KeyM' }, true],
  [['M'], { key: 'M', code: 'KeyM' }, true],
  [['M'], { key: 'ь', code: 'KeyM' }, true],
  [['M'], { key: 'm', code: 'Semicolon' }, true],
  [['M'], { key: ',', code: 'KeyM' }, false],
  [['M'], { key: 'm', code: 'KeyM', ctrlKey: true }, false],
  [['M'], { key: 'm', code: 'KeyM', metaKey: true }, false],
  [['M'], { key: 'µ', code: 'KeyM', altKey: true }, false],
  [['alt', 'M'], { key: 'µ', code: 'KeyM', altKey: true }, true],
  // Option on a Mac: A, Q and the comma on AZERTY, then O and the semicolon on Dvorak.
  [['alt', 'A'], { key: 'æ', code: 'KeyQ', keyCode: 65, altKey: true }, true],
  [['alt', 'A'], { key: '‡', code: 'KeyA', keyCode: 81, altKey: true }, false],
  [['alt', 'M'], { key: '∞', code: 'KeyM', keyCode: 188, altKey: true }, false],
  [['alt', 'S'], { key: 'ø', code: 'KeyS', keyCode: 79, altKey: true }, false],
  [['alt', 'S'], { key: 'ß', code: 'Semicolon', keyCode: 83, altKey: true }, true],
  [['alt', 'Z'], { key: '…', code: 'KeyZ', keyCode: 186, altKey: true }, false],
  [['M'], { key: 'ь', code: 'KeyV', keyCode: 77 }, true],
  [['shift', 'M'], { key: 'm', code: 'KeyM' }, false],
  [['space'], { key: ' ', code: 'Space' }, true],
  [['M'], undefined, false],
])('%j against %j is %s', (keys, press, expected) => {
  expect(matchesKeys(keys, press)).toBe(expected);
});

test('a setting rebinds a shortcut or turns it off, and a bad one is named', () => {
  const warn = spyOnConsole('warn');
  const read = (setting) =>
    computeKeys({ actionName: 'a', defaultShortcut: ['A'] }, { shortcuts: { a: setting } });
  expect([undefined, 'alt+k', 'ctrl++', ['K'], false, 7].map(read)).toEqual([
    ['A'],
    ['alt', 'k'],
    ['ctrl', '+'],
    ['K'],
    undefined,
    ['A'],
  ]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('the shortcut "a" must be one key')]]);
});

test('a shortcut whose keys are no list is named, and stops no other', () => {
  const warn = spyOnConsole('warn');
  const manager = new Manager(new Channel());
  const action = vi.fn();
  manager.api.setAddonShortcut('odd', { actionName: 'odd', defaultShortcut: 'k', action });
  manager.api.setAddonShortcut('even', { actionName: 'even', defaultShortcut: ['J'], action });
  expect([manager.press({ key: 'k' }), manager.press({ key: 'j' })]).toEqual([false, true]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('a shortcut of "odd" was ignored')]]);
  manager.close();
});

test('addons register before or after a manager starts, and one that throws stops no other', () => {
  const [error, warn] = [spyOnConsole('error'), spyOnConsole('warn')];
  const [action, teardown] = [vi.fn(), vi.fn()];
  addons.register('broken', () => {
    throw new Error('no');
  });
  addons.register('early', (api) => {
    addons.addPanel('early/panel', { title: 'Early', render: () => null });
    api.on('ping', action);
    return teardown;
  });
  const channel = new Channel();
  const manager = new Manager(channel);
  addons.register('late', () =>
    addons.add('late/tool', { type: 'tool', title: 'Late', render: () => null }),
  );
  addons.add('late/tab', { type: 'tab', render: () => null });
  setAddonShortcut('late', { actionName: 'go', label: 'Go', defaultShortcut: ['G'], action });

  expect(manager.state.get().entries.map(({ id }) => id)).toEqual(['early/panel', 'late/tool']);
  expect([manager.press({ key: 'g' }), manager.press({ key: 'h' })]).toEqual([true, false]);
  expect(action.mock.calls).toEqual([[manager.api]]);
  expect(error.mock.calls[0][0]).toContain('"broken" threw as it started');
  expect(warn.mock.calls[0][0]).toContain('its type is "tab"');
  manager.close();
  expect([teardown.mock.calls.length, channel.eventNames()]).toEqual([1, []]);
});
