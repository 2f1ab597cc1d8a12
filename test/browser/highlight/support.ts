import { Channel } from 'previewkit/channel';
import { HIGHLIGHT } from 'previewkit/highlight';
import { expect, onTestFinished } from 'vitest';
import { commands } from 'vitest/browser';
import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import { startHighlights } from '../../../addons/highlight/start-highlights.ts';
import { getRect } from '../../../addons/overlay/geometry/client-rects.ts';
import { nextPaint } from '../../support/pixels.ts';

export const RED = [255, 0, 0];
export const WHITE = [255, 255, 255];
export const FILL = { background: 'rgb(255 0 0)' };

export const $ = (selector) => document.querySelector(selector);
export const overlay = () => $('[data-previewkit="overlay"]')?.shadowRoot;
export const marks = () => [...(overlay()?.querySelectorAll('[data-mark]') ?? [])];

/** Fills the page and starts the addon. Both are undone when the test ends. */
export function start(html, css = '') {
  document.body.setHTMLUnsafe(html);
  const removeStyles = adoptStyles(
    document,
    `html { background: white } body { margin: 0 } :where(.t) { width: 100px; height: 40px } ${css}`,
  );
  const channel = new Channel();
  const stop = startHighlights(channel);
  onTestFinished(() => {
    stop();
    removeStyles();
    document.body.replaceChildren();
    scrollTo({ top: 0, left: 0, behavior: 'instant' });
  });
  const highlight = (options = {}) => {
    channel.emit(HIGHLIGHT, { id: 'test', selectors: ['.t'], styles: FILL, ...options });
    return nextPaint();
  };
  return { channel, highlight, stop };
}

/** Fills the page, marks `.t` in red, and waits until the addon has gone idle. */
export async function show(html, css = '', options = {}) {
  const started = start(html, css);
  await started.highlight(options);
  await frames(3);
  return started;
}

export async function frames(count) {
  for (let frame = 0; frame < count; frame++) await nextPaint();
}

export const toBox = ({ x, y, width, height }) => ({ x, y, width, height });
export const boxOf = (element) => toBox(getRect(element));
export const near = (box, digits = 0) =>
  Object.fromEntries(Object.entries(box).map(([key, n]) => [key, expect.closeTo(n, digits)]));
const inOrder = (boxes) => boxes.toSorted((a, b) => Math.round(a.y - b.y) || a.x - b.x);
export const markBoxes = () => inOrder(marks().map(boxOf));

/** There is one mark on each of these elements, and no other. */
export const expectMarksOn = (...elements) =>
  expect(markBoxes()).toEqual(inOrder(elements.map(boxOf)).map((box) => near(box)));

/** Real pointer input at a viewport point, whatever lies there. */
function mouse(method, x, y) {
  const { left, top, width } = window.frameElement.getBoundingClientRect();
  const scale = width / innerWidth;
  return commands.mouse(method, left + x * scale, top + y * scale);
}
export const clickAt = (x, y) => mouse('click', x, y);
export const hoverAt = (x, y) => mouse('move', x, y);
export function clickOn(element) {
  const { x, y, width, height } = boxOf(element);
  return clickAt(x + width / 2, y + height / 2);
}

export const menu = () => overlay()?.querySelector('dialog') ?? null;
export const rows = () => [...(menu()?.querySelectorAll('[role="menuitem"]') ?? [])];
export const rowTexts = () => rows().map((row) => row.textContent);
export const focusedRow = () => overlay()?.activeElement?.textContent;

/** The arguments of each event of this type from now on. */
export function record(channel, type) {
  const calls = [];
  channel.on(type, (...args) => calls.push(args));
  return calls;
}
