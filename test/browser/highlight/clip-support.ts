import { expect } from 'vitest';
import { readPixels } from '../../support/pixels.ts';
import { RED, show, WHITE } from './support.ts';

const GREEN = [0, 255, 0];
const AROUND = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x, y]));

/**
 * Marks a green element in red, and compares what is painted of each. They may differ only in
 * the pixels along the element's edge, so a seam or a stray line fails too.
 */
export async function expectPaintedAlike(html, css, { shows = true, change } = {}) {
  const { stop } = await show(html, `.t { background: #0f0; fill: #0f0 } ${css}`);
  await change?.();
  const marked = await readPixels();
  stop();
  const plain = await readPixels();
  const is = (found, color) => found.every((value, i) => Math.abs(value - color[i]) <= 8);
  const wrong = [];
  let shown = 0;
  for (let x = 1; x < 400; x++) {
    for (let y = 1; y < 400; y++) {
      const color = [GREEN, WHITE].find((each) => is(plain.at(x, y), each));
      shown += +(color === GREEN);
      if (!color || is(marked.at(x, y), color === GREEN ? RED : WHITE)) continue;
      if (AROUND.every(([dx, dy]) => is(plain.at(x + dx, y + dy), color))) {
        wrong.push(`${x} ${y}: ${marked.at(x, y)}`);
      }
    }
  }
  expect({ shows: shown > 0, wrong: wrong.length, first: wrong[0] }).toEqual({ shows, wrong: 0 });
}

/** `.t` reaches past `#box` on every side. */
export const NESTED = '<div id="outer"><div id="box"><div class="t"></div></div></div>';
export const BASE = `#outer { display: flow-root; width: 360px }
  #box { margin: 80px; width: 200px; height: 160px } .t { width: 340px; height: 300px; translate: -70px -70px }`;
