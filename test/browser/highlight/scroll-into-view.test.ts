import { RESET_HIGHLIGHT, SCROLL_INTO_VIEW } from 'previewkit/highlight';
import { expect, onTestFinished, test, vi } from 'vitest';
import { spyOnConsole } from '../../support/console.ts';
import { nextPaint } from '../../support/pixels.ts';
import { $, boxOf, expectMarksOn, marks, overlay, show, start } from './support.ts';

const GAP = '<div style="height: 1500px"></div>';
const PAGE = `${GAP}<div class="t"></div>${GAP}`;
const offCentre = (element) => {
  const { y, height } = boxOf(element);
  return Math.abs(y + height / 2 - innerHeight / 2);
};

test('centres an element through nested scrollers and a shadow root, and flashes it', async () => {
  const scroller = (content) =>
    `<div style="overflow: auto; height: 300px">${GAP}${content}${GAP}</div>`;
  const host = `<div id="host"><template shadowrootmode="open">${scroller('<p>Here</p>')}</template></div>`;
  const { channel } = start(`<p hidden></p>${GAP}${scroller(host)}${GAP}`);
  const element = $('#host').shadowRoot.querySelector('p');
  channel.emit(SCROLL_INTO_VIEW, 'p');
  expect(scrollY).toBe(0);
  await expect.poll(() => offCentre(element)).toBeLessThan(1);
  channel.emit(SCROLL_INTO_VIEW, 'p', { behavior: 'instant' });
  await nextPaint();
  expectMarksOn(element);
  expect(marks()[0].getAnimations()).toHaveLength(1);
  await expect.poll(overlay).toBeUndefined();
});

test('takes { selector } and options, keeps the mark of the element, and ends on reset', async () => {
  const { channel } = await show(PAGE);
  channel.emit(SCROLL_INTO_VIEW, { selector: '.t' }, { behavior: 'instant', block: 'start' });
  await nextPaint();
  expect(boxOf($('.t')).y).toBe(0);
  expectMarksOn($('.t'), $('.t'));
  channel.emit(RESET_HIGHLIGHT);
  expect(overlay()).toBeUndefined();
});

test('jumps and does not blink when the user prefers reduced motion', async () => {
  vi.stubGlobal('matchMedia', (query) => ({
    matches: query === '(prefers-reduced-motion: reduce)',
  }));
  onTestFinished(() => void vi.unstubAllGlobals());
  const { channel } = start(PAGE, 'html { scroll-behavior: smooth }');
  channel.emit(SCROLL_INTO_VIEW, '.t', { behavior: 'smooth' });
  expect(offCentre($('.t'))).toBeLessThan(1);
  await nextPaint();
  expect(marks()[0].getAnimations()).toEqual([]);
});

test.each([
  [['.missing'], 'nothing matches ".missing"'],
  [['p'], 'all that matches "p" is hidden'],
  [['p:::'], '"p:::" is not a valid selector'],
  [[7], 'the selector must be a string, but is 7'],
  [['.t', { block: 'middle', behavior: 'instant' }], 'block must be one of'],
])('warns about %j', (args, cause) => {
  const warn = spyOnConsole('warn');
  start(`${PAGE}<p hidden></p>`).channel.emit(SCROLL_INTO_VIEW, ...args);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(cause));
});
