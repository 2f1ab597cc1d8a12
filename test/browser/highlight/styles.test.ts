import { expect, test } from 'vitest';
import { spyOnConsole } from '../../support/console.ts';
import { nextPaint, readPixels } from '../../support/pixels.ts';
import {
  $,
  clickAt,
  clickOn,
  expectMarksOn,
  hoverAt,
  marks,
  overlay,
  show,
  start,
} from './support.ts';

const ONE = '<div class="t" style="margin: 50px"></div>';
const style = () => getComputedStyle(marks()[0]);
const PULSE = {
  styles: { background: 'red', animation: 'pulse 100s infinite' },
  keyframes: '@keyframes pulse { from, to { background: rgb(0, 0, 255); transform: scale(2) } }',
};

test('the default is a dashed blue outline', async () => {
  await show(ONE, '', { styles: undefined });
  expect(style().outline).toBe('rgb(2, 156, 253) dashed 2px');
  const painted = (await readPixels()).boundsOf([2, 156, 253]);
  expect(painted).toEqual({ x: 48, y: 48, width: 104, height: 44 });
});

test('keys are camelCase, kebab-case or custom properties, and numbers get their unit', async () => {
  const styles = {
    '--myTint': 'rgb(1, 2, 3)',
    backgroundColor: 'var(--myTint)',
    'border-top': '3px solid !important',
    outlineOffset: 4,
    opacity: 0.5,
    WebkitTextStrokeWidth: '1px',
  };
  await show(ONE, '', { styles });
  expect(style()).toMatchObject({
    backgroundColor: 'rgb(1, 2, 3)',
    borderTopWidth: '3px',
    outlineOffset: '4px',
    opacity: '0.5',
    webkitTextStrokeWidth: '1px',
  });
  expectMarksOn($('.t'));
});

test('styles cannot move a mark, make it take the pointer or reach other nodes', async () => {
  spyOnConsole('warn');
  const styles = { position: 'fixed', top: 0, width: 5, margin: 9, pointerEvents: 'auto' };
  await show(ONE, '', { styles: { ...styles, color: 'red } div { display: none' } });
  expectMarksOn($('.t'));
  expect(document.elementFromPoint(60, 60)).toBe($('.t'));
});

test('hover styles follow the pointer, also when the element moves from under it', async () => {
  await show(ONE, '', { hoverStyles: { background: 'rgb(0, 255, 0)' } });
  await hoverAt(60, 60);
  expect(style().backgroundColor).toBe('rgb(0, 255, 0)');
  $('.t').style.marginLeft = '300px';
  await nextPaint();
  expect(style().backgroundColor).toBe('rgb(255, 0, 0)');
});

test('focus styles show while the menu is about the element', async () => {
  await show(ONE, '', { menu: [], focusStyles: { background: 'rgb(0, 0, 255)' } });
  await clickOn($('.t'));
  expect(style().backgroundColor).toBe('rgb(0, 0, 255)');
  await clickAt(600, 400);
  expect(style().backgroundColor).toBe('rgb(255, 0, 0)');
});

test('keyframes animate a mark in place, and a repeated highlight does not restart them', async () => {
  const { highlight } = await show(ONE, '', PULSE);
  const painted = (await readPixels()).boundsOf([0, 0, 255]);
  expect(painted).toEqual({ x: 0, y: 30, width: 200, height: 80 });
  const [animation] = marks()[0].getAnimations();
  await highlight(PULSE);
  expect(marks()[0].getAnimations()[0]).toBe(animation);
});

test('keyframes add nothing but keyframes, and go with their highlight', async () => {
  const warn = spyOnConsole('warn');
  const { highlight } = start(ONE);
  const rules = () =>
    overlay()
      .adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules])
      .map((rule) => rule.cssText)
      .join();
  const others = ':host, div { rotate: 7deg } @media all { div { rotate: 7deg } }';
  await highlight({ keyframes: `${PULSE.keyframes} ${others} </style>` });
  expect(rules()).toContain('@keyframes pulse');
  expect(rules()).not.toContain('7deg');
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('only @keyframes'));
  await highlight();
  expect(rules()).not.toContain('pulse');
});
