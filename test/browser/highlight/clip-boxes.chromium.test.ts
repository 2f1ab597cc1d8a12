import { test } from 'vitest';
import { BASE, expectPaintedAlike, NESTED } from './clip-support.ts';

// Firefox leaves the corners of a reference box square.
test.each([
  'clip-path: padding-box; border-radius: 50px',
  'clip-path: border-box; border-radius: 30% 10px',
  'clip-path: margin-box; border-radius: 40px 10px',
])('is cut at the round corners of %s', (css) =>
  expectPaintedAlike(NESTED, `${BASE} #box { margin: 30px; border: 12px solid #fff; ${css} }`),
);

// Firefox paints this elsewhere than its computed styles say.
test('a child of a <clipPath> turns around its own box', () =>
  expectPaintedAlike(
    `<svg width="0" height="0"><clipPath id="c"><rect x="40" y="40" width="90" height="50" style="transform: rotate(30deg); transform-box: fill-box; transform-origin: center"/></clipPath></svg>${NESTED}`,
    `${BASE} #box { clip-path: url(#c) }`,
  ));
