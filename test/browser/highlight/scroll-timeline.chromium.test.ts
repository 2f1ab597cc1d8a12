import { expect, test } from 'vitest';
import { nextPaint } from '../../support/pixels.ts';
import { $, expectMarksOn, marks, show } from './support.ts';

test('follows a scroll-driven animation', async () => {
  await show(
    '<div class="tall"><div class="t"></div></div>',
    `.tall { height: 3000px } @keyframes fade { 10%, to { opacity: 0 } }
     .t { position: fixed; animation: fade linear; animation-timeline: scroll() }`,
  );
  scrollTo(0, 1);
  await nextPaint();
  expectMarksOn($('.t'));
  scrollTo(0, 1000);
  await expect.poll(marks).toEqual([]);
});
