import {
  clear,
  destroy,
  draw,
  drawSelectedElement,
  EVENTS,
  init,
  rescale,
} from 'previewkit/measure';
import { expect, test, vi } from 'vitest';
import { spyOnConsole } from '../../support/console.ts';
import { nextPaint } from '../../support/pixels.ts';
import { start } from './start.ts';
import {
  get,
  getBandAt,
  getCanvas,
  hover,
  pointAt,
  press,
  settle,
  show,
  watchCanvas,
} from './support.ts';

const CARD = `<div id="a" class="card wide" style="position:absolute;left:100px;top:100px;
  width:300px;height:200px;margin:30px;border:10px solid;padding:20px"></div>`;
const getBands = (y = 180) => [90, 110, 135, 150, 180].map((x) => getBandAt(x, y));
const PAINTED = ['none', 'margin', 'border', 'padding', 'content'];

test('paints the hovered element’s bands, labels and tag', async () => {
  const seen = watchCanvas();
  await start();
  await hover(show(CARD));
  expect(getBands()).toEqual(PAINTED);
  expect(seen.labels).toEqual([
    '300 × 200',
    ...['20', '10', '30'].flatMap((text) => Array(4).fill(text)),
    'div#a.card.wide  360 × 260',
  ]);
});

test.for([
  ['padding:10.6px 0 0;box-sizing:border-box', {}, ['200 × 89.4', '10.6', 'div#a  200 × 100']],
  ['scale:1.5', {}, ['200 × 100', 'div#a  200 × 100']],
  ['rotate:x 30deg', {}, ['200 × 100', 'div#a  200 × 100  (3D transform: bounding box)']],
  ['margin-top:-8px', {}, ['200 × 100', '-8', 'div#a  200 × 100']],
  ['margin-top:24px', { unit: 'rem' }, ['12.5 × 6.25rem', '1.5rem', 'div#a  12.5 × 6.25rem']],
  [
    'margin:16px 13px 0 0;border-top:1px solid',
    { grid: 8 },
    ['200 × 100', '1', '16', '▲ 13', 'div#a  200 × 101'],
  ],
  [
    'display:grid;grid:1fr/1fr 1fr;gap:12px',
    { grid: 8, unit: 'both' },
    ['▲ 12px · 0.75rem', 'div#a  200 × 100px · 12.5 × 6.25rem'],
  ],
])('labels a box with %s and %o', async ([style, measure, expected]) => {
  const seen = watchCanvas();
  await start({ parameters: { measure } });
  await hover(
    show(`<div id="a" style="position:absolute;inset:200px;width:200px;height:100px;${style}">`),
  );
  expect(seen.labels).toEqual(expected);
});

test('an element under 30 px gets its labels outside', () => {
  const seen = watchCanvas();
  const element = show(
    '<div id="a" style="margin:200px;width:14px;height:14px;padding:4px;border:1px solid">',
  );
  drawSelectedElement(element);
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const covering = seen.places.filter(
    (p) => p.left < right && p.right > left && p.top < bottom && p.bottom > top,
  );
  expect(seen.labels).toHaveLength(14);
  expect(covering).toEqual([]);
});

test('on a page 100,000 px tall the canvas is the viewport’s size, and works at the end', async () => {
  show(`<div style="height:100000px"></div>${CARD.replace('top:100px', 'top:99100px')}`);
  const { scrollHeight, clientWidth, clientHeight } = document.documentElement;
  await start();
  scrollTo(0, 99_000);
  await hover(get('a'));
  expect(getBands()).toEqual(PAINTED);
  expect([getCanvas().width, getCanvas().height]).toEqual([
    clientWidth * devicePixelRatio,
    clientHeight * devicePixelRatio,
  ]);
  expect(document.documentElement.scrollHeight).toBe(scrollHeight);
});

test('follows a scroll with the pointer still, and moves between siblings in a shadow root', async () => {
  const seen = watchCanvas();
  show(`<div><template shadowrootmode="open"><style>* { display: block; height: 1000px } style { display: none }</style>
    <b style="height:100px"></b><i></i><u></u></template></div>`);
  await start();
  const getTag = () => seen.labels.at(-1).split(' ')[0];
  await pointAt(50, 50);
  expect(getTag()).toBe('b');
  await pointAt(50, 150);
  expect(getTag()).toBe('i');
  scrollTo(0, 1000);
  await expect.poll(getTag).toBe('u');
});

test('follows a change of style, an animation and a removal', async () => {
  const seen = watchCanvas();
  await start();
  await hover(show(CARD));
  get('a').style.paddingTop = '33px';
  await expect.poll(() => seen.labels).toContain('33');
  get('a').animate({ width: '400px' }, { duration: 100, fill: 'forwards' });
  await expect.poll(() => seen.labels).toContain('400 × 200');
  get('a').remove();
  await expect.poll(() => seen.labels.join()).not.toContain('card');
});

test('paints at most once a frame, and only when the element or its geometry has changed', async () => {
  const seen = watchCanvas();
  show(`${CARD}<p id="b" style="margin:0;height:50px"></p>`);
  await start();
  await hover(get('b'));
  const before = seen.paints;
  await Promise.all([pointAt(200, 200), pointAt(20, 20), pointAt(210, 200)]);
  expect(seen.paints).toBe(before + 1);
  await pointAt(230, 220);
  get('b').textContent = 'Elsewhere';
  get('a').style.color = 'red';
  await settle();
  expect(seen.paints).toBe(before + 1);
});

test('leaves no trace of an earlier picture', async () => {
  show(`${CARD}<p id="b" style="margin:600px 0 0 700px;width:9px;height:9px;rotate:9deg"></p>`);
  const { channel } = await start();
  await hover(get('a'));
  await press('Enter', { altKey: true });
  await hover(get('b'));
  await hover(get('a'));
  channel.emit(EVENTS.CLEAR);
  const { width, height } = getCanvas();
  expect(getCanvas().getContext('2d').getImageData(0, 0, width, height).data.some(Boolean)).toBe(
    false,
  );
});

test('asks for no frames while nothing changes', async () => {
  await start();
  await hover(show(CARD));
  const frames = vi.spyOn(window, 'requestAnimationFrame');
  const countOurs = async () => {
    frames.mockClear();
    for (let i = 0; i < 10; i++) await nextPaint();
    return frames.mock.calls.length - 10;
  };
  await expect.poll(countOurs).toBe(0);
});

test('a zoomed root does not move the picture', () => {
  const element = show('<div id="a" style="margin:50px;width:100px;height:100px">');
  document.documentElement.style.zoom = '2';
  drawSelectedElement(element);
  const bands = [getBandAt(95, 120), getBandAt(105, 120), getBandAt(295, 120)];
  const { width } = getCanvas().getBoundingClientRect();
  document.documentElement.style.zoom = '';
  expect(bands).toEqual(['margin', 'content', 'content']);
  expect(width).toBe(getCanvas().width / devicePixelRatio);
});

test('init, drawSelectedElement, clear, rescale and destroy work without a host', async () => {
  rescale();
  clear();
  expect(getCanvas()).toBeUndefined();
  init();
  const canvas = getCanvas();
  init();
  drawSelectedElement(show(CARD));
  rescale();
  expect(getCanvas()).toBe(canvas);
  expect(getBands()).toEqual(PAINTED);
  clear();
  expect(getBands()).toEqual(Array(5).fill('none'));
  destroy();
  await settle();
  expect(document.querySelector('[data-previewkit]')).toBeNull();
});

test('draw gives a context in page coordinates, and keeps the drawing there', async () => {
  show('<div style="height:3000px">');
  scrollTo(0, 1000);
  draw((context) => context.fillRect(0, 1100, 50, 50));
  expect([getBandAt(10, 110), getBandAt(10, 10)]).toEqual(['other', 'none']);
  scrollTo(0, 1100);
  await expect.poll(() => [getBandAt(10, 110), getBandAt(10, 10)]).toEqual(['none', 'other']);
});

test('bad arguments get a warning', () => {
  const warn = spyOnConsole('warn');
  drawSelectedElement(null);
  drawSelectedElement('.card');
  draw();
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('drawSelectedElement() needs an element'),
    expect.stringContaining('draw() needs a function'),
  ]);
});
