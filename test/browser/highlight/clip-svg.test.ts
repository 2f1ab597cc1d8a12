import { test } from 'vitest';
import { skipInWebKit } from '../../support/missing-features.ts';
import { BASE, expectPaintedAlike, NESTED } from './clip-support.ts';
import { $, frames } from './support.ts';

const RING = 'M0 0H200V160H0Z M100 30a50 50 0 1 1 -1 0Z';
const defs = (content) => `<svg width="0" height="0" style="position: absolute">${content}</svg>`;
const clip = (children, attributes = '') => `<clipPath id="c" ${attributes}>${children}</clipPath>`;
const CIRCLE = '<circle cx="80" cy="70" r="60"/>';
const RELATIVE = 'clipPathUnits="objectBoundingBox"';
const LINKED = `${BASE} #box { clip-path: url(#c) }`;

test.each([
  clip(CIRCLE),
  clip(
    `${CIRCLE}<ellipse cx="150" cy="90" rx="70" ry="30"/><rect y="150" width="60" height="40" rx="15"/>`,
  ),
  clip(
    '<polygon points="0,0 90,20 20,90"/><polyline points="200,0 200,160 100,100"/><title>Cut</title>',
  ),
  clip('<rect width="50.5" height="90"/><rect x="50.5" y="20" width="50" height="90"/>'),
  clip(`<path d="${RING}" clip-rule="evenodd"/><rect x="90" y="50" width="20" height="50"/>`),
  clip('<path d="M20 80a40 40 0 0180 0a20 20 0 10.5.5z"/>'),
  clip(
    '<rect width="90" height="50" transform="translate(60) rotate(30)"/>',
    'transform="scale(1.5 1)"',
  ),
  clip('<rect width="90" height="50" style="translate: 40px 20px; rotate: 20deg; scale: 1.5 2"/>'),
  clip(`${CIRCLE}<rect width="200" height="20" display="none"/>`),
  `<defs><rect id="r" width="60" height="40" transform="rotate(10)"/></defs>${clip('<use href="#r" x="20"/><use href="#r" y="40" transform="scale(2)"/>')}`,
  `<clipPath id="d"><path d="M0 0H200L90 60L60 160Z"/></clipPath>${clip(CIRCLE, 'clip-path="url(#d)"')}`,
  clip('<rect style="x: 20px; width: 90px; height: 70px; ry: 20px"/>'),
  '<g id="c"/>',
  '',
])('is cut by url() with %s', (content) => expectPaintedAlike(defs(content) + NESTED, LINKED));

// Firefox takes overflowing content into the bounding box, so the element has none.
test.each([
  clip('<circle cx=".4" cy=".5" r=".33"/><path d="M.6 0Q1.3.5.6 1Z"/>', RELATIVE),
  clip(
    '<rect width=".5" height=".5" rx=".1"/>',
    `${RELATIVE} transform="translate(30 10) scale(1.5)"`,
  ),
])('is cut in shares of its box by %s', (content) =>
  expectPaintedAlike(defs(content) + NESTED, `${BASE} .t { clip-path: url(#c) }`),
);

test('an empty <clipPath> hides the mark', () =>
  expectPaintedAlike(defs(clip('')) + NESTED, LINKED, { shows: false }));

test('a <clipPath> that is not displayed cuts nothing', () =>
  expectPaintedAlike(`<div hidden>${defs(clip(CIRCLE))}</div>${NESTED}`, LINKED));

test('a url() is looked up in its own shadow root', () =>
  expectPaintedAlike(
    `${defs(clip('<rect width="30" height="30"/>'))}<div><template shadowrootmode="open">
      ${defs(clip(CIRCLE))}<div style="clip-path: url(#c)"><slot></slot></div>
    </template><div class="t"></div></div>`,
    '.t { width: 200px; height: 200px }',
  ));

test.each([
  ['the shadow root', clip(CIRCLE), '', ':host { clip-path: url(#c) }', ''],
  ['the page', '', clip(CIRCLE), ':host { clip-path: url(#c) }', ''],
  ['the page, for a part', '', clip(CIRCLE), '', '::part(p) { clip-path: url(#c) }'],
  ['the page, from inside', '', clip(CIRCLE), 'div { clip-path: url(#c) }', ''],
])('a rule across a shadow boundary names a <clipPath> in %s', (_, inside, outside, rule, css) =>
  expectPaintedAlike(
    `${defs(outside)}<div><template shadowrootmode="open"><style>${rule}</style>
      ${defs(inside)}<div part="p"><slot></slot></div></template><div class="t"></div></div>`,
    `.t { width: 200px; height: 200px } ${css}`,
  ),
);

test('the mark follows an edit of the <clipPath>', () =>
  expectPaintedAlike(defs(clip(CIRCLE)) + NESTED, LINKED, {
    change() {
      $('circle').setAttribute('cx', '130');
      return frames(2);
    },
  }));

test('a hidden child of a <clipPath> lets nothing through', (context) => {
  skipInWebKit(context, 'hiddenClipChild');
  const hidden = '<rect width="20" height="200" visibility="hidden"/>';
  return expectPaintedAlike(defs(clip(CIRCLE + hidden)) + NESTED, LINKED);
});

const drawing = (content) => `<svg width="360" height="300" viewBox="-2 -1 36 30">${content}
  <g id="g" transform="translate(2 1)"><rect class="t" x="4" y="3"/>
  <rect x="10" y="8" width="18" height="16" fill="none" stroke="transparent" stroke-width="4"/></g></svg>`;

test.each([
  ['#g { clip-path: url(#c) }', clip('<circle cx="12" cy="10" r="8"/>')],
  ['.t { clip-path: url(#c) }', clip('<path d="M0 0Q.5 1 1 0V1H0Z"/>', RELATIVE)],
  ['#g { clip-path: url(#c) }', clip('<rect width="50%" height="40%"/>')],
  ['#g { clip-path: circle(40%) fill-box }', ''],
  ['#g { clip-path: circle(40%) stroke-box }', ''],
  ['#g { clip-path: circle(40%) }', ''],
  ['#g { clip-path: circle(30%) view-box }', ''],
  ['.t { clip-path: path("M0 0Q20 0 18 16L9 6Z") }', ''],
  ['.t { clip-path: inset(1px round 3px) content-box }', ''],
  ['svg { clip-path: url(#c) }', clip(CIRCLE)],
])('an SVG shape is cut by %s %s', (css, content) =>
  expectPaintedAlike(drawing(content), `.t { width: 20px; height: 18px } ${css}`),
);
