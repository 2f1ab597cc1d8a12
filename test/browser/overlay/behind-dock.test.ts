import { mount } from 'previewkit';
import { Channel } from 'previewkit/channel';
import { SCROLL_INTO_VIEW } from 'previewkit/highlight';
import { drawSelectedElement } from 'previewkit/measure';
import { expect, onTestFinished, test, vi } from 'vitest';
import { get, press, settle, show } from '../measure/support.ts';

const gap = (height: number) => `<div style="height:${height}px"></div>`;
const TARGET = '<button id="a" style="display:block">From</button><div id="b">Target</div>';
const scroller = (height: string, inner: string) =>
  `<div style="overflow:auto;height:${height}">${inner}</div>`;

const PAGES = [
  ['behind the dock', gap(550) + TARGET + gap(2000)],
  ['far below', gap(2000) + TARGET + gap(2000)],
  ['in a scroller as high as the page', scroller('100vh', gap(900) + TARGET + gap(900))],
];

async function start(html: string, measureEnabled = false) {
  show(html);
  const mounted = mount({ channel: new Channel(), globals: { measureEnabled } });
  onTestFinished(mounted.unmount);
  await vi.waitUntil(getDock, { timeout: 20_000 });
  await vi.waitUntil(() => mounted.channel.last('storyRendered'), { timeout: 20_000 });
  await settle();
  return mounted;
}

const getDock = () =>
  document.querySelector('[data-previewkit="dock"]')?.shadowRoot?.querySelector('.pk-dock');

function isInSight() {
  const { top, bottom } = get('b').getBoundingClientRect();
  const isHit = document.elementFromPoint(20, (top + bottom) / 2) === get('b');
  return isHit && bottom < getDock().getBoundingClientRect().top + 1;
}

test.for(PAGES)('SCROLL_INTO_VIEW shows an element %s', async ([, html]) => {
  const { channel } = await start(html);
  const { scrollHeight } = document.documentElement;
  const markup = document.body.outerHTML;
  channel.emit(SCROLL_INTO_VIEW, '#b', { block: 'nearest' });
  await expect.poll(isInSight).toBe(true);
  expect(document.documentElement.scrollHeight).toBe(scrollHeight);
  expect([document.body.outerHTML, document.getAnimations()]).toEqual([markup, []]);
});

test.for(PAGES)('an arrow key shows an element %s', async ([, html]) => {
  await start(html, true);
  const { scrollHeight } = document.documentElement;

  drawSelectedElement(get('a'));
  await press('ArrowRight');
  expect(isInSight()).toBe(true);
  expect(document.documentElement.scrollHeight).toBe(scrollHeight);
});

test('the centre is that of the area above the dock', async () => {
  const { channel } = await start(gap(2000) + TARGET + gap(2000));
  channel.emit(SCROLL_INTO_VIEW, '#b', { behavior: 'instant' });
  const { top, bottom } = get('b').getBoundingClientRect();
  expect((top + bottom) / 2).toBeCloseTo(getDock().getBoundingClientRect().top / 2, -0.5);
});

test('at the end of the page it scrolls as far as it can, and adds no room', async () => {
  const { channel } = await start(gap(2000) + TARGET);
  const root = document.documentElement;
  const { scrollHeight } = root;
  channel.emit(SCROLL_INTO_VIEW, '#b', { behavior: 'instant' });
  await settle();
  expect(root.scrollHeight).toBe(scrollHeight);
  expect(root.scrollTop + root.clientHeight).toBeCloseTo(scrollHeight, -0.5);
});
