import { expect, onTestFinished, test, vi } from 'vitest';
import { nextPaint } from '../../support/pixels.ts';
import { $, boxOf, frames, markBoxes, marks, near, show } from './support.ts';

const PAGE = '<div id="above"></div><div id="parent"><div class="t"></div></div>';
const CSS = `@keyframes slide { to { translate: 600px } } @keyframes grow { to { height: 500px } }
  #above { height: 0 }`;

/**
 * Compares the mark with its element as each of several frames is about to be painted. WebKit reads
 * a running transition from the clock, so there the element moves on within a frame. The mark must
 * then lie between where the element was at the frame's start and where it is at the end.
 */
async function expectToKeepUp() {
  const seen = new Set();
  for (let frame = 0; frame < 6; frame++) {
    const [start, mark, end] = await new Promise((resolve) => {
      requestAnimationFrame(() => {
        const start = boxOf($('.t'));
        const observer = new ResizeObserver(() => {
          observer.disconnect();
          resolve([start, markBoxes()[0], boxOf($('.t'))]);
        });
        observer.observe(document.body);
      });
    });
    const clamp = (axis) => Math.min(Math.max(mark[axis], start[axis]), end[axis]);
    expect(mark).toEqual(near({ ...end, x: clamp('x'), y: clamp('y') }, 1));
    seen.add(end.x + end.y);
  }
  expect(seen.size).toBeGreaterThan(2);
}

test.each([
  ['a CSS animation of an ancestor', '#parent', 'animation: slide 9s linear infinite'],
  ['a CSS animation of a sibling', '#above', 'animation: grow 9s linear infinite'],
  ['a transition', '.t', 'transition: transform 30s linear; transform: translate(800px, 500px)'],
])('keeps up with %s', async (_, selector, css) => {
  await show(PAGE, CSS);
  $(selector).style.cssText = css;
  await frames(2);
  await expectToKeepUp();
});

test('keeps up with element.animate(), and stops where that is cancelled', async () => {
  await show(PAGE, CSS);
  const animation = $('#parent').animate(
    { translate: '600px' },
    { duration: 9000, iterations: 99 },
  );
  await expect.poll(() => markBoxes()[0].x).toBeGreaterThan(0);
  await expectToKeepUp();
  animation.cancel();
  await nextPaint();
  expect(markBoxes()[0].x).toBe(0);
});

test('keeps up with a script that moves the element in each frame, with no lag', async () => {
  await show(PAGE, CSS);
  const { style } = $('.t');
  let x = 0;
  let frame = requestAnimationFrame(function step() {
    style.marginLeft = `${++x * 7}px`;
    frame = requestAnimationFrame(step);
  });
  await frames(2);
  await expectToKeepUp().finally(() => cancelAnimationFrame(frame));
});

test('marks an element that a script animates into view', async () => {
  await show(PAGE, '.t { translate: -500px }');
  expect(marks()).toEqual([]);
  $('.t').animate({ translate: '50px' }, { duration: 1, fill: 'forwards' });
  await expect.poll(() => markBoxes()[0]?.x).toBe(50);
});

test('follows a paused animation that a script winds on', async () => {
  await show(PAGE, CSS);
  const animation = $('.t').animate({ translate: '100px' }, 1000);
  animation.pause();
  await frames(3);
  animation.currentTime = 500;
  await expect.poll(() => markBoxes()[0].x).toBe(50);
});

test.each([
  ['starts an animation', () => $('#parent').animate({ translate: ['90px', '90px'] }, 99_000)],
  ['ends an animation', () => $('#parent').animate({ translate: '90px' }, { fill: 'forwards' })],
  [
    'adds a rule',
    () => document.adoptedStyleSheets.at(-1).insertRule('#parent { translate: 90px }'),
  ],
])('with many marks, follows a script that %s before the observers are up', async (_, move) => {
  // Only the check that stands in for the observers runs, because their pause never ends.
  const { setTimeout: realTimeout } = window;
  const timeouts = vi.spyOn(window, 'setTimeout');
  timeouts.mockImplementation((run, delay) => (delay >= 100 ? 0 : realTimeout(run, delay)));
  onTestFinished(() => timeouts.mockRestore());
  await show(`<div id="parent">${'<div class="t"></div>'.repeat(60)}</div>`, '.t { height: 4px }');
  move();
  await frames(4);
  expect(markBoxes().map(({ x }) => x)).toEqual(Array(60).fill(90));
});
