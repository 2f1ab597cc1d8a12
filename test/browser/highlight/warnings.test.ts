import { SCROLL_INTO_VIEW } from 'previewkit/highlight';
import { expect, test } from 'vitest';
import { spyOnConsole } from '../../support/console.ts';
import { $, expectMarksOn, marks, show } from './support.ts';

const ONE = '<p class="t" title="a::b">Text</p>';
const style = () => getComputedStyle(marks()[0]);

test('styles that the browser refuses get one warning, and the default look', async () => {
  const warn = spyOnConsole('warn');
  await show(ONE, '', { styles: { outline: '2px dashd red', backgroundColour: 'red' } });
  expect(warn).toHaveBeenCalledExactlyOnceWith(
    'previewkit: ignored part of the highlight "test": "2px dashd red" is no value for styles.outline; styles.backgroundColour is no CSS property.',
  );
  expect(style().outline).toBe('rgb(2, 156, 253) dashed 2px');
});

test('the styles beside a faulty one are kept', async () => {
  const warn = spyOnConsole('warn');
  await show(ONE, '', { styles: { color: 'rde', background: 'red' } });
  expect(warn).toHaveBeenCalledOnce();
  expect(style()).toMatchObject({ backgroundColor: 'rgb(255, 0, 0)', outlineStyle: 'none' });
});

test.each([
  [{ style: { color: 'red' } }, '"style" is no option'],
  [{ hoverStyles: { colour: 'red' } }, 'hoverStyles.colour is no CSS property'],
  [{ menu: [{ title: 'A', clickabel: true }] }, '"clickabel" is no field of menu[0]'],
  [{ selectors: ['p::before', '.t'] }, '"p::before" names a pseudo-element'],
  [{ selectors: 'p:AFTER, .t' }, '"p:AFTER, .t" names a pseudo-element'],
])('%j is named in a warning, and the rest is drawn', async (options, cause) => {
  const warn = spyOnConsole('warn');
  await show(ONE, '', options);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(cause));
  expectMarksOn($('.t'));
});

test.each([
  [['p::before'], 'names a pseudo-element'],
  [['p', { behaviour: 'instant' }], '"behaviour" is no option'],
])('scrolling to %j warns', async (args, cause) => {
  const warn = spyOnConsole('warn');
  (await show(ONE)).channel.emit(SCROLL_INTO_VIEW, ...args);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(cause));
});

const TINT = 'color-mix(in srgb, #ff4400, transparent 30%)';
const AS_ADDON_A11Y = {
  priority: 1,
  styles: { outline: `1px solid ${TINT}`, backgroundColor: TINT },
  hoverStyles: { outlineWidth: '2px' },
  focusStyles: { backgroundColor: 'transparent' },
  menu: [
    [
      { id: 'a:info', title: 'A', description: 'B', selectors: ['.t'] },
      { id: 'a', iconLeft: 'info', iconRight: 'shareAlt', title: 'C', clickable: true },
    ],
  ],
};

test.each([
  AS_ADDON_A11Y,
  { styles: { MozOutlineRadius: 2, msFlex: 1, WebkitTouchCallout: 'none', '-o-zoom': '1' } },
  { styles: { background: '-moz-element(#a)', cursor: '-webkit-grab' } },
  { styles: { color: 'var(--ink)', '--ink': 'red', outline: '', border: undefined } },
  { selectors: ['[title="a::b"]', '.hover\\:before\\:block', '.a\\:\\:b', 'p:first-child'] },
  { options: { maxDepth: 5 } },
])('%j gets no warning', async (options) => {
  const warn = spyOnConsole('warn');
  await show(ONE, '', options);
  expect(warn).not.toHaveBeenCalled();
  expectMarksOn($('.t'));
});
