import { expect, onTestFinished, test, vi } from 'vitest';
import { nextPaint } from '../../support/pixels.ts';
import { $, expectMarksOn, hoverAt, markBoxes, marks, show } from './support.ts';

const CSS = '.scroller { overflow: auto; width: 300px; height: 200px } .tall { height: 3000px }';

test('follows the page and nested scrollers', async () => {
  await show(
    `<div class="tall"><div class="scroller" id="outer"><div class="tall">
      <div class="scroller" id="inner"><div class="tall" style="width: 900px; padding: 90px">
        <div class="t"></div></div></div></div></div></div>`,
    CSS,
  );
  for (const scroller of [window, $('#outer'), $('#inner')]) {
    scroller.scrollBy(15, 20);
    await nextPaint();
    expectMarksOn($('.t'));
  }
  expect(markBoxes()[0].y).toBe(30);
});

test('a child of a fixed element stays, and a sticky element sticks', async () => {
  await show(
    `<div style="position: fixed; top: 200px"><div class="t" id="fixed"></div></div>
     <div class="tall" style="padding-top: 90px"><div class="t" id="sticky"></div></div>`,
    `${CSS} #sticky { position: sticky; top: 10px }`,
  );
  scrollTo(0, 500);
  await nextPaint();
  expect(markBoxes().map(({ y }) => y)).toEqual([10, 200]);
});

test('a sticky row of a scroller stays while the others move', async () => {
  await show(
    `<div class="scroller"><div class="tall"><div class="t" style="position: sticky; top: 0"></div>
      <div class="t" style="margin-top: 100px"></div></div></div>`,
    CSS,
  );
  $('.scroller').scrollTop = 50;
  await nextPaint();
  expect(markBoxes().map(({ y }) => y)).toEqual([0, 90]);
});

test('only what is on screen has a node, and scrolling reuses the nodes', async () => {
  await show(`<div class="scroller">${'<div class="t"></div>'.repeat(1000)}</div>`, CSS);
  const before = marks();
  expect(before).toHaveLength(5);
  $('.scroller').scrollTop = 20_000;
  await nextPaint();
  expectMarksOn(...[...$('.scroller').children].slice(500, 505));
  expect(marks().filter((mark) => before.includes(mark))).toHaveLength(5);
});

test("a scroller's first step reads only the rows that are near", async () => {
  // A row that comes under the pointer may change by `:hover`, and then all are read.
  await hoverAt(600, 600);
  await show(`<div class="scroller">${'<div class="t"></div>'.repeat(1000)}</div>`, CSS);
  const read = vi.spyOn(Element.prototype, 'getBoundingClientRect');
  onTestFinished(() => read.mockRestore());
  $('.scroller').scrollTop = 40;
  await nextPaint();
  expect(new Set(read.mock.contexts).size).toBeLessThan(100);
  expectMarksOn(...[...$('.scroller').children].slice(1, 6));
});

test.each(['', 'scale: 2; transform-origin: 0 0'])(
  'rows from far away are marked in the frame in which they arrive (%s)',
  async (css) => {
    await show(
      `<div class="scroller">${'<div class="t"></div>'.repeat(1000)}</div>`,
      `${CSS} .scroller { height: 320px; ${css} }`,
    );
    for (const row of [1, 9, 17, 25, 33, 41, 400, 403, 380, 992, 0]) {
      $('.scroller').scrollTop = row * 40;
      await nextPaint();
      expectMarksOn(...[...$('.scroller').children].slice(row, row + 8));
    }
  },
);

test('many marks stay in place through a scroll, beside a fixed one and in cut rows', async () => {
  const row = '<div style="overflow: hidden"><div class="t" style="height: 10.25px"></div></div>';
  await show(`<div class="t" style="position: fixed; left: 400px"></div>${row.repeat(300)}`);
  for (let step = 0; step < 4; step++) {
    scrollBy(0, 37);
    await nextPaint();
    const inView = ({ top, bottom }) => bottom > 0 && top < innerHeight;
    expectMarksOn(
      ...[...document.querySelectorAll('.t')].filter((t) => inView(t.getBoundingClientRect())),
    );
  }
});

test('the scroll size of the page is unchanged', async () => {
  const size = () => [document.documentElement.scrollWidth, document.documentElement.scrollHeight];
  const before = size();
  await show('<div class="t" style="position: fixed; right: -50px; bottom: -20px"></div>', '', {
    styles: { outline: '30px solid' },
    menu: [],
  });
  expectMarksOn($('.t'));
  expect(size()).toEqual(before);
});
