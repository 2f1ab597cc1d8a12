import { expect, test, vi } from 'vitest';
import { spyOnConsole } from '../../support/console.ts';
import { start } from './start.ts';
import { get, getBandAt, getCanvas, hover, press, settle, show, watchCanvas } from './support.ts';

const OFF = { globals: {} };
const M = { code: 'KeyM' };
const isOn = () => !!getCanvas();
const findInDock = (label: string) =>
  vi.waitUntil(
    () =>
      document
        .querySelector('[data-previewkit="dock"]')
        ?.shadowRoot.querySelector(`[aria-label="${label}"]`),
    { timeout: 30_000 },
  );

test('the key, the button and the global stay in step', async () => {
  const { channel } = await start({ ...OFF, panel: true });
  const button = await findInDock('Measure');
  const getStates = () => [
    isOn(),
    button.ariaPressed,
    channel.last('globalsUpdated')[0].globals.measureEnabled,
  ];
  await press('m', M);
  await expect.poll(getStates).toEqual([true, 'true', true]);
  button.click();
  await expect.poll(getStates).toEqual([false, 'false', false]);
  channel.emit('updateGlobals', { globals: { measureEnabled: true } });
  await expect.poll(getStates).toEqual([true, 'true', true]);
  expect(button.title).toBe('Measure (M)');
});

test('the toolbar’s unit beats the parameter, and keeps the pin', async () => {
  const seen = watchCanvas();
  await start({ panel: true, parameters: { measure: { unit: 'rem' } } });
  const select = await findInDock('Measure unit');
  await hover(show('<div id="a" style="width:160px;height:80px">'));
  await press('Enter', { altKey: true });
  await expect.poll(() => [select.value, seen.labels.at(-1)]).toEqual(['rem', 'div#a  10 × 5rem']);
  select.value = 'px';
  select.dispatchEvent(new Event('change', { bubbles: true }));
  await expect.poll(() => seen.labels.at(-1)).toBe('div#a  160 × 80');
  expect(await press('Escape')).toBe('taken');
});

test('arrow keys work with the focus on the button', async () => {
  const seen = watchCanvas();
  await start({ panel: true });
  await hover(show('<div id="a" style="height:80px">'));
  await press('ArrowUp', {}, await findInDock('Measure'));
  await expect.poll(() => seen.labels.at(-1)).toMatch(/^main /);
});

test.for([
  ['Caps Lock', 'M', M],
  ['a Cyrillic layout', 'ь', M],
  ['a Greek layout', 'μ', M],
  ['AZERTY', 'm', { code: 'Semicolon' }],
])('M works with %s', async ([, key, init]) => {
  await start(OFF);
  await press(key, init);
  expect(isOn()).toBe(true);
});

test.for(['ctrlKey', 'metaKey', 'altKey', 'isComposing', 'repeat'])(
  'M is ignored with %s',
  async (flag) => {
    await start(OFF);
    await press('m', { ...M, [flag]: true });
    expect(isOn()).toBe(false);
  },
);

test.for([
  '<input id="a">',
  '<textarea id="a"></textarea>',
  '<select id="a"></select>',
  '<p id="a" contenteditable></p>',
  '<div id="a"><template shadowrootmode="open"><input></template></div>',
])('typing m in %s toggles nothing', async (html) => {
  await start(OFF);
  const element = show(html);
  await press('m', M, element.shadowRoot?.firstChild ?? element);
  expect(isOn()).toBe(false);
});

test.for([
  ['alt+k', true],
  [false, false],
])('the key can be set to %s', async ([measure, expected]) => {
  await start({ ...OFF, shortcuts: { measure } });
  await press('m', M);
  expect(isOn()).toBe(false);
  await press('k', { code: 'KeyK', altKey: true });
  expect(isOn()).toBe(expected);
});

test('parameters.measure.disable beats the global and the key', async () => {
  const { channel } = await start({ parameters: { measure: { disable: true } } });
  await press('m', M);
  expect(isOn()).toBe(false);
  expect(channel.last('updateGlobals')?.[0].globals.measureEnabled).not.toBe(false);
});

test('bad parameters get one warning each, and measuring goes on', async () => {
  const warn = spyOnConsole('warn');
  await start({ ...OFF, parameters: { measure: { unit: 'em', grid: '8' } } });
  await press('m', M);
  expect(isOn()).toBe(true);
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/^previewkit: parameters.measure.unit .* "em" is ignored/),
    expect.stringMatching(/^previewkit: parameters.measure.grid .* "8" is ignored/),
  ]);
});

test.for([
  '<div id="a" style="',
  '<div id="a" style="pointer-events:none;',
  '<button id="a" disabled style="',
])('M draws the box under a resting pointer at once: %s', async (opening) => {
  await start(OFF);
  await hover(show(`${opening}width:300px;height:200px">`));
  await press('m', M);
  expect(getBandAt(40, 60)).toBe('content');
});

test('while off, moving the pointer reads no layout and asks for no frame', async () => {
  await start(OFF);
  const spies = [
    vi.spyOn(window, 'requestAnimationFrame'),
    vi.spyOn(window, 'getComputedStyle'),
    vi.spyOn(document, 'elementFromPoint'),
  ];
  document.body.dispatchEvent(new PointerEvent('pointermove', { bubbles: true, clientX: 9 }));
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
  expect(document.querySelector('[data-previewkit]')).toBeNull();
});

test('toggling leaves no listener or node behind, and the page keeps its state', async () => {
  await start(OFF);
  const field = show('<input id="a" value="kept">');
  field.focus();
  const { prototype } = EventTarget;
  const added = vi.spyOn(prototype, 'addEventListener');
  const removed = vi.spyOn(prototype, 'removeEventListener');
  await press('m', M);
  await hover(field);
  await press('m', M);
  await settle();
  const describe = ({ mock }) =>
    mock.calls.map(([type], i) => `${type} ${mock.contexts[i]}`).sort();
  expect(describe(added).length).toBeGreaterThan(5);
  expect(describe(removed)).toEqual(describe(added));
  expect(document.querySelector('[data-previewkit]')).toBeNull();
  expect([document.activeElement, get('a').value]).toEqual([field, 'kept']);
});
