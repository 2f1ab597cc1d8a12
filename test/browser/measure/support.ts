import { destroy } from 'previewkit/measure';
import { afterEach, onTestFinished, vi } from 'vitest';
import { nextPaint } from '../../support/pixels.ts';

afterEach(() => {
  destroy();
  vi.restoreAllMocks();
});

/** Fills the page with markup, declarative shadow roots included, and returns `#a`. */
export function show(html: string) {
  const container = document.createElement('main');
  container.setHTMLUnsafe(html);
  document.body.style.margin = '0';
  document.body.append(container);
  onTestFinished(() => {
    container.remove();
    scrollTo(0, 0);
  });
  return get('a');
}

export const get = (id: string) => document.getElementById(id) as HTMLElement;

export const getOverlay = () => document.querySelector('[data-previewkit="overlay"]')?.shadowRoot;
export const getCanvas = () => getOverlay()?.querySelector('canvas');

export async function settle() {
  for (let i = 0; i < 3; i++) await nextPaint();
}

/** Records what is painted: how often, and the labels of the latest picture. */
export function watchCanvas() {
  const { prototype } = CanvasRenderingContext2D;
  const { clearRect, fillText, roundRect } = prototype;
  const seen = { paints: 0, labels: [] as string[], places: [] as DOMRect[] };
  vi.spyOn(prototype, 'clearRect').mockImplementation(function (...args) {
    Object.assign(seen, { paints: seen.paints + 1, labels: [], places: [] });
    clearRect.apply(this, args);
  });
  vi.spyOn(prototype, 'roundRect').mockImplementation(function (...args) {
    seen.places.push(new DOMRect(...args));
    roundRect.apply(this, args);
  });
  vi.spyOn(prototype, 'fillText').mockImplementation(function (...args) {
    seen.labels.push(args[0]);
    fillText.apply(this, args);
  });
  return seen;
}

const BANDS = {
  margin: '#f6b26ba8',
  border: '#ffe599a8',
  padding: '#93c47d8c',
  content: '#6fa8dca8',
};

/** The band that is painted at a point of the viewport: its name, 'none' or 'other'. */
export function getBandAt(x: number, y: number) {
  const context = getCanvas()?.getContext('2d');
  if (!context) return 'none';
  const { data } = context.getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1);
  const isColor = (hex: string) =>
    [...data].every(
      (n, i) => Math.abs(n - Number.parseInt(hex.slice(1 + 2 * i, 3 + 2 * i), 16)) < 4,
    );
  if (data[3] === 0) return 'none';
  return Object.entries(BANDS).find(([, hex]) => isColor(hex))?.[0] ?? 'other';
}

// After a change of layout, the browser tells again where an earlier file left the real pointer.
let isScripted = false;
const hideReal = (event) => isScripted && event.isTrusted && event.stopImmediatePropagation();
for (const type of ['pointerover', 'pointerout']) addEventListener(type, hideReal, true);

/** Moves a scripted pointer, which unlike the real one stays with this test file. */
export function pointAt(clientX: number, clientY: number) {
  isScripted = true;
  onTestFinished(() => {
    isScripted = false;
  });
  const target = document.elementFromPoint(clientX, clientY) ?? document.body;
  const init = { clientX, clientY, bubbles: true, composed: true };
  target.dispatchEvent(new PointerEvent('pointermove', init));
  return settle();
}

export function hover(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return pointAt(x + width / 2, y + height / 2);
}

/** A quad's corners as `[x, y]`, to a tenth of a pixel. */
export const corners = (quad) =>
  quad.map(({ x, y }) => [x, y].map((value) => Math.round(value * 10) / 10 + 0));

/** An upright quad as `[left, top, right, bottom]`. */
export function edges(quad) {
  const [start, , end] = corners(quad);
  return [...start, ...end];
}

/** Presses a key, and says whether the page would still act on it. */
export async function press(key: string, init = {}, target: EventTarget = document.body) {
  const all = { key, bubbles: true, composed: true, cancelable: true, ...init };
  const isPassed = target.dispatchEvent(new KeyboardEvent('keydown', all));
  await settle();
  return isPassed ? 'passed' : 'taken';
}
