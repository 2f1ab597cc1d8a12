import { measureElement } from 'previewkit/measure';
import { expect, test } from 'vitest';
import { corners, edges, get, show } from './support.ts';

const AT = 'position:absolute;left:200px;top:200px;';
const all = (value: number) => ({ top: value, right: value, bottom: value, left: value });

test('gives the fields that Storybook gives, in page coordinates', () => {
  const element = show(`<div style="height:3000px"></div>
    <div id="a" style="${AT}top:1000px;width:100px;height:50px;margin:1px 2px 3px 4px;padding:10px;border:5px solid">`);
  scrollTo(0, 900);
  const measurements = measureElement(element);
  expect(measurements).toMatchObject({
    margin: { top: 1, right: 2, bottom: 3, left: 4 },
    padding: all(10),
    border: all(5),
    ...{ width: 130, height: 80, top: 1001, left: 204, bottom: 1081, right: 334 },
    extremities: { top: 1000, left: 200, bottom: 1084, right: 336 },
    floatingAlignment: { x: 'right', y: 'bottom' },
    contentSize: { width: 100, height: 50 },
  });
  expect(edges(measurements.quads.content)).toEqual([219, 116, 319, 166]);
  expect(JSON.parse(JSON.stringify(measurements))).toEqual(measurements);
});

test.for([
  ['scale:2', [100, 150, 500, 350]],
  ['zoom:2', [400, 400, 800, 600]],
  ['rotate:90deg', [350, 150, 250, 350]],
  ['rotate:45deg', [264.6, 143.9, 335.4, 356.1]],
  ['transform:scaleX(-1)', [400, 200, 200, 300]],
  ['transform:translateZ(0)', [200, 200, 400, 300]],
])('a 200 × 100 box with %s has its true shape and its layout size', ([style, expected]) => {
  const element = show(`<div id="a" style="${AT}width:200px;height:100px;${style}">`);
  const { size, quads, fallback } = measureElement(element);
  expect(size).toEqual({ width: 200, height: 100 });
  expect(edges(quads.border)).toEqual(expected);
  expect(fallback).toBeNull();
});

test.for(['rotate:y 40deg', 'transform:perspective(300px) rotateX(30deg)', 'translate:0 0 50px'])(
  'under %s the quads are the bounding box',
  (style) => {
    const element = show(`<div style="${AT}perspective:500px"><div style="${style}">
      <div id="a" style="width:200px;height:100px"></div></div></div>`);
    const { quads, size, fallback } = measureElement(element);
    const { left, top, right, bottom } = element.getBoundingClientRect();
    expect(fallback).toBe('3d');
    expect(size).toEqual({ width: 200, height: 100 });
    expect(corners([quads.border[0], quads.border[2]])).toEqual(
      corners([
        { x: left, y: top },
        { x: right, y: bottom },
      ]),
    );
  },
);

test('a turn that cannot be read is reported, not guessed', () => {
  const style = `width:200px;height:100px;offset-path:path('M0 0L100 60');offset-distance:50%`;
  expect(measureElement(show(`<div id="a" style="${AT}${style}">`))).toMatchObject({
    fallback: 'unknown-transform',
    size: { width: 200, height: 100 },
  });
});

test('a dialog leaves its ancestors’ transform behind, but not their zoom', () => {
  const dialog = show(`<div style="rotate:30deg;zoom:2">
    <dialog id="a" style="inset:10px;margin:0;padding:0;border:0;width:100px;height:50px">`);
  dialog.showModal();
  expect(edges(measureElement(dialog).quads.border)).toEqual([20, 20, 220, 120]);
  expect(measureElement(dialog).size).toEqual({ width: 100, height: 50 });
});

test('keeps fractions', () => {
  const { padding, contentSize } = measureElement(
    show('<div id="a" style="width:200px;height:20.5px;padding:10.6px">'),
  );
  expect(padding.left).toBeCloseTo(10.6, 4);
  expect(contentSize).toEqual({ width: 200, height: 20.5 });
});

test('gives negative margins, and the room that auto margins take', () => {
  const element = show(
    '<div style="width:300px"><div id="a" style="width:100px;margin:-8px auto">',
  );
  expect(measureElement(element).margin).toEqual({ top: -8, right: 100, bottom: -8, left: 100 });
});

test.for(['ltr', 'rtl'])('a scrollbar is not content, in %s', (dir) => {
  const element = show(
    `<div id="a" dir="${dir}" style="width:200px;height:100px;padding:10px;overflow:hidden scroll">`,
  );
  const thickness = element.offsetWidth - element.clientWidth;
  const { scrollbar, contentSize } = measureElement(element);
  expect(scrollbar).toEqual({ ...all(0), [dir === 'rtl' ? 'left' : 'right']: thickness });
  expect(contentSize).toEqual({ width: 200 - thickness, height: 100 });
});

test.for(['', 'rotate:45deg', 'scale:-2 1'])(
  'a wrapped inline has a box for each line: %s',
  (style) => {
    const word = '<i style="display:inline-block;width:80px"></i>';
    const element = show(`<p style="${AT}width:130px;line-height:40px;${style}">
    <span id="a" style="margin:9px 4px;padding:2px 6px">${word}<wbr>${word}<wbr>${word}</span>`);
    const { fragments, margin } = measureElement(element);
    const scale = style.includes('scale') ? 2 : 1;
    const getWidths = (band) =>
      fragments.map(({ [band]: [p, q] }) => Math.round(Math.hypot(q.x - p.x, q.y - p.y) / scale));
    expect(getWidths('content')).toEqual([80, 80, 80]);
    expect(getWidths('border')).toEqual([86, 80, 86]);
    expect(getWidths('margin')).toEqual([90, 80, 90]);
    expect(margin).toEqual({ top: 0, right: 4, bottom: 0, left: 4 });
  },
);

test.for([
  ['direction:rtl', 'right'],
  ['writing-mode:vertical-rl', 'top'],
])('with %s a wrapped inline opens on the %s', ([style, side]) => {
  const element = show(`<p style="${style}"><span id="a" style="padding:6px">א<br>ב</span>`);
  const [{ padding, content }] = measureElement(element).fragments;
  const [left, top, right, bottom] = edges(padding).map((n, i) =>
    Math.round(Math.abs(n - edges(content)[i])),
  );
  expect({ top, right, bottom, left }).toEqual({
    ...all(6),
    [side === 'top' ? 'bottom' : 'left']: 0,
  });
});

test('a link around a block has the block’s box', () => {
  const element = show(`<a id="a"><div style="height:40px"></div></a>`);
  const { quads } = measureElement(element);
  expect(edges(quads.border)).toEqual([0, 0, document.body.clientWidth, 40]);
});

test('a block that columns split has a box in each', () => {
  const element = show(`<div style="columns:2;gap:20px;width:220px;height:50px;column-fill:auto">
    <div id="a" style="height:70px;padding:5px">`);
  expect(measureElement(element).fragments.map(({ content }) => edges(content))).toEqual([
    [5, 5, 95, 50],
    [125, 0, 215, 25],
  ]);
});

test('a cell has half of each collapsed border, and no margin', () => {
  const cell = show(`<table style="border-collapse:collapse"><tr>
    <td id="a" style="border:2px solid;margin:9px">a<td style="border:6px solid">b
    <tr><td style="border-top:hidden">c`);
  expect(measureElement(cell)).toMatchObject({
    border: { top: 1, right: 3, bottom: 0, left: 1 },
    margin: all(0),
  });
});

test('an SVG shape is measured in its own units, with its stroke', () => {
  const shape = show(`<svg style="${AT}" width="200" height="100" viewBox="0 0 100 50">
    <rect id="a" x="10" y="10" width="20" height="10" stroke="red" stroke-width="2"/></svg>`);
  const { size, quads } = measureElement(shape);
  expect(size).toEqual({ width: 22, height: 12 });
  expect(edges(quads.border)).toEqual([218, 218, 262, 242]);
});

test('elements without a box, or squashed flat, give finite numbers', () => {
  show(`<div id="a" hidden style="padding:5%"></div><div id="b" style="display:contents">x</div>
    <div id="c" style="scale:0;display:flex;gap:4px"><b id="d">x</b><b>y</b></div>
    <svg><defs><rect id="e"/></defs></svg><img id="f"><br id="g">`);
  for (const element of [...[...'abcdefg'].map(get), document.createElement('p')]) {
    const { fallback: _, ...numbers } = measureElement(element);
    expect(JSON.stringify(numbers), element.id).not.toContain('null');
  }
});

test('anything but an element gets a clear error', () => {
  expect(() => measureElement(null)).toThrow(
    'previewkit: measureElement() needs an element, not null.',
  );
});
