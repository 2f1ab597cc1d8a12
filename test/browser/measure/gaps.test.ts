import fc from 'fast-check';
import { measureElement } from 'previewkit/measure';
import { expect, test } from 'vitest';
import { runs } from '../../support/runs.ts';
import { edges, show } from './support.ts';

const getGaps = (element: Element) =>
  measureElement(element).gaps.map(({ type, size, quad }) => [type, size, ...edges(quad)]);
const item = (style = '') => `<i style="flex:none;width:50px;height:20px;${style}"></i>`;

test.for([
  ['one line', 'gap:10px', item().repeat(2), [['column', 10, 50, 0, 60, 20]]],
  ['no gap', '', item().repeat(2), []],
  ['a percentage', 'gap:calc(5% + 2px)', item().repeat(2), [['column', 12, 50, 0, 62, 20]]],
  [
    'spare room',
    'gap:10px;justify-content:space-between',
    item().repeat(2),
    [['column', 10, 95, 0, 105, 20]],
  ],
  ['margins', 'gap:10px', item('margin-right:5px') + item(), [['column', 10, 55, 0, 65, 20]]],
  ['order', 'gap:10px', item('order:1') + item('width:30px'), [['column', 10, 30, 0, 40, 20]]],
  ['a column', 'gap:10px;flex-direction:column', item().repeat(2), [['row', 10, 0, 20, 200, 30]]],
  [
    'a moved item',
    'gap:10px',
    item('scale:2;translate:9px') + item(),
    [['column', 10, 50, 0, 60, 20]],
  ],
  [
    'children that are no items',
    'gap:10px',
    `${item('display:none')}${item('position:absolute')}<b style="display:contents">${item().repeat(2)}</b>`,
    [['column', 10, 50, 0, 60, 20]],
  ],
  [
    'stretched lines',
    'gap:8px 60px;flex-wrap:wrap;height:108px',
    item().repeat(3),
    [
      ['column', 60, 50, 0, 110, 50],
      ['row', 8, 0, 50, 200, 58],
    ],
  ],
])('flex: %s', ([, style, children, expected]) => {
  const element = show(`<div id="a" style="display:flex;width:200px;${style}">${children}</div>`);
  expect(getGaps(element)).toEqual(expected);
});

test('flex: bare text is an item', () => {
  const element = show(`<div id="a" style="display:flex;gap:8px;height:30px">${item()}Save</div>`);
  expect(getGaps(element)).toEqual([['column', 8, 50, 0, 58, 30]]);
});

test('flex: a very long list has the gaps that are in view', () => {
  const element = show(
    `<div id="a" style="display:flex;flex-direction:column;gap:10px;width:50px">${item().repeat(5000)}</div>`,
  );
  scrollTo(0, 90_000);
  const gaps = getGaps(element);
  expect(gaps).toContainEqual(['row', 10, 0, 20, 50, 30]);
  expect(gaps).toContainEqual(['row', 10, 0, 650, 50, 660]);
  expect(gaps.length).toBeLessThan(500);
});

test.for([
  [
    'auto-fit',
    'grid:20px/repeat(auto-fit,50px)',
    item().repeat(2),
    [['column', 10, 50, 0, 60, 20]],
  ],
  ['named lines', 'grid:20px/[a1px] 50px [b c] 1fr', '', [['column', 10, 50, 0, 60, 20]]],
  ['implicit rows', '', item().repeat(2), [['row', 10, 0, 20, 300, 30]]],
])('grid: %s', ([, style, children, expected]) => {
  const element = show(
    `<div id="a" style="display:grid;width:300px;gap:10px;${style}">${children}</div>`,
  );
  expect(getGaps(element)).toEqual(expected);
});

test('grid: a subgrid has its parent’s gaps', () => {
  const element = show(`<div style="display:grid;gap:10px;grid:20px/30px 40px 50px">
    <div id="a" style="display:grid;grid-column:2/4;grid-template-columns:subgrid">${item('width:9px')}`);
  expect(getGaps(element)).toEqual([['column', 10, 80, 0, 90, 20]]);
});

test('gaps scroll with the content, and end at its edge', () => {
  const element =
    show(`<div id="a" style="display:grid;gap:10px;width:50px;height:40px;overflow:hidden">
    ${item().repeat(9)}</div>`);
  element.scrollTop = 25;
  expect(getGaps(element)).toEqual([
    ['row', 10, 0, 0, 50, 5],
    ['row', 10, 0, 25, 50, 35],
  ]);
});

test('in any flow, each gap lies in the middle between its two neighbours', () => {
  const stage = show('<div id="a"></div>');
  const alignment = fc.constantFrom(
    'normal',
    'center',
    'end',
    'space-between',
    'space-around',
    'space-evenly',
  );
  const layout = fc.record({
    display: fc.constantFrom('grid', 'flex'),
    'flex-direction': fc.constantFrom('row', 'row-reverse', 'column', 'column-reverse'),
    'flex-wrap': fc.constantFrom('wrap', 'wrap-reverse'),
    'writing-mode': fc.constantFrom('horizontal-tb', 'vertical-rl', 'vertical-lr', 'sideways-lr'),
    direction: fc.constantFrom('ltr', 'rtl'),
    'justify-content': fc.oneof(alignment, fc.constantFrom('left', 'right')),
    'align-content': alignment,
    rotate: fc.constantFrom('0deg', '45deg', '110deg'),
    zoom: fc.constantFrom(1, 1.5),
    gap: fc.constantFrom('10px', '7.5px 21px'),
  });
  const middle = (...points) => ({
    x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
    y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
  });
  const property = fc.property(layout, (declarations) => {
    const style = Object.entries(declarations)
      .map((each) => each.join(':'))
      .join(';');
    stage.setHTMLUnsafe(`<div style="${style};grid-template:80px 80px/80px 80px;width:230px;height:230px;padding:3px 9px">
      ${'<i style="width:80px;height:80px"></i>'.repeat(4)}</div>`);
    const container = stage.firstElementChild;
    const items = [...container.children].map((child) => measureElement(child).quads.border);
    const { gaps } = measureElement(container);
    expect(gaps).toHaveLength(declarations.display === 'grid' ? 2 : 3);
    // Stretched flex lines have their spare room on one side, so their gap is not in the middle.
    const isStretched =
      declarations.display === 'flex' && declarations['align-content'] === 'normal';
    const centre = middle(...items.flat());
    for (const {
      quad: [p, q, r, s],
    } of isStretched ? gaps.filter((g) => gaps.some((o) => o !== g && o.type === g.type)) : gaps) {
      const isTall = Math.hypot(s.x - p.x, s.y - p.y) > Math.hypot(q.x - p.x, q.y - p.y);
      const [from, to] = isTall ? [middle(p, q), middle(s, r)] : [middle(p, s), middle(q, r)];
      const cross = (to.x - from.x) * (centre.y - from.y) - (to.y - from.y) * (centre.x - from.x);
      expect(Math.abs(cross) / Math.hypot(to.x - from.x, to.y - from.y)).toBeLessThan(0.5);
    }
  });
  fc.assert(property, { seed: 5, numRuns: runs(150) });
});
