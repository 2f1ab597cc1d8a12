import { expect, test, vi } from 'vitest';
import { start } from './start.ts';
import { get, getOverlay, hover, pointAt, press, settle, show, watchCanvas } from './support.ts';

const place = (id: string, x: number, y: number, width: number, height: number, inner = '') =>
  `<div id="${id}" style="position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px">${inner}</div>`;

async function altClick(element: Element) {
  await hover(element);
  const { x, y, width, height } = element.getBoundingClientRect();
  const init = {
    clientX: x + width / 2,
    clientY: y + height / 2,
    altKey: true,
    detail: 1,
    bubbles: true,
    cancelable: true,
  };
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
    element.dispatchEvent(new PointerEvent(type, init));
  }
  await settle();
}

test.for([
  ['side by side', place('b', 340, 210, 50, 50), ['40']],
  ['apart on both axes', place('b', 320.5, 330, 50, 50), ['20.5', '30']],
  ['touching', place('b', 300, 200, 50, 50), ['0']],
  ['overlapping', place('b', 270, 280, 90, 70), ['70', '60', '80', '50']],
  ['nested', place('b', 205, 210, 20, 30), ['5', '75', '10', '60']],
])('shows the distances between boxes that are %s', async ([, other, expected]) => {
  const seen = watchCanvas();
  await start();
  await altClick(show(place('a', 200, 200, 100, 100) + other));
  await hover(get('b'));
  expect(seen.labels.slice(0, -2)).toEqual(expected);
  expect(seen.labels.at(-1)).toBe('div#a  100 × 100');
});

test('distances are in the layout pixels of a transformed parent', async () => {
  const seen = watchCanvas();
  await start();
  const children = place('a', 0, 0, 40, 40) + place('b', 64, 0, 40, 40);
  await altClick(
    show(
      `<div style="position:absolute;inset:200px auto auto 200px;rotate:30deg;scale:2">${children}</div>`,
    ),
  );
  await hover(get('b'));
  expect(seen.labels[0]).toBe('24');
});

test('the page gets no part of an Alt-click, and all of a plain click', async () => {
  await start();
  const element = show(place('a', 0, 0, 100, 100));
  const heard = vi.fn();
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
    element.parentElement.addEventListener(type, heard, true);
  }
  await altClick(element);
  expect(heard).not.toHaveBeenCalled();
  element.click();
  expect(heard).toHaveBeenCalledOnce();
});

test.for([
  ['Escape', () => press('Escape')],
  ['a second Alt-click', () => altClick(get('a'))],
  ['its removal', () => get('a').remove()],
])('%s unpins', async ([, unpin]) => {
  const seen = watchCanvas();
  await start();
  await altClick(show(place('a', 0, 100, 100, 100) + place('b', 200, 100, 150, 100)));
  await unpin();
  await hover(get('b'));
  expect(seen.labels).toEqual(['150 × 100', 'div#b  150 × 100']);
});

test('Escape reaches the page only when nothing is pinned', async () => {
  await start();
  await altClick(show(place('a', 0, 0, 100, 100)));
  expect([await press('Escape'), await press('Escape')]).toEqual(['taken', 'passed']);
});

test('arrow keys walk the rendered tree without a pointer, and Alt+Enter pins', async () => {
  const seen = watchCanvas();
  show(`<style>h1, h2, h3, h4 { height: 20px; margin: 0 0 8px }</style>
    <section><template shadowrootmode="open"><article><h1 style="height:9px"></h1><slot></slot></article></template>
    <h2></h2><p hidden></p><div style="display:contents"><h3></h3></div><h4></h4></section>`);
  await start();
  window.dispatchEvent(new PointerEvent('pointerout'));
  const walk = async (...keys: string[]) => {
    const names = [];
    for (const key of keys) {
      await press(`Arrow${key}`);
      names.push(seen.labels.at(-1).split(' ')[0]);
    }
    return names.join(' ');
  };
  await pointAt(-1, -1);
  expect(await walk('Down', 'Down', 'Down', 'Down', 'Down')).toBe('main section article h1 h1');
  expect(await walk('Right', 'Right', 'Right', 'Right', 'Left')).toBe('h2 h3 h4 h4 h3');
  expect(await walk('Up', 'Up', 'Down', 'Down')).toBe('article section article h3');
  expect(getOverlay().querySelector('[role=status]').textContent).toMatch(
    /^h3 .* × 20, .*margin 8/,
  );
  await press('Enter', { altKey: true });
  await press('ArrowRight');
  expect(seen.labels[0]).toBe('8');
});

test('a walk brings its element into view, and ends when the pointer moves', async () => {
  const seen = watchCanvas();
  await start();
  show('<div id="a" style="height:3000px"></div><div id="b" style="height:50px"></div>');
  await pointAt(50, 50);
  await press('ArrowRight');
  expect(scrollY).toBeGreaterThan(2000);
  await pointAt(50, 50);
  expect(seen.labels.at(-1)).toMatch(/^div#b/);
  await pointAt(51, 50);
  expect(seen.labels.at(-1)).toMatch(/^div#a/);
});

test('a text field and key combinations keep their arrow keys', async () => {
  await start();
  const field = show('<input id="a">');
  expect(await press('ArrowLeft', {}, field)).toBe('passed');
  expect(await press('ArrowLeft', { shiftKey: true })).toBe('passed');
  expect(await press('ArrowLeft', { altKey: true })).toBe('passed');
  expect(await press('ArrowLeft')).toBe('taken');
});

test('a hint lists the keys and the grid’s mark, and keeps clear of the element', async () => {
  await start({ parameters: { measure: { grid: 4 } } });
  const hint = getOverlay().querySelector('.pk-measure-hint');
  expect(hint.textContent).toMatch(
    /Alt-click.*pin.*Esc.*parent.*child.*siblings.*▲ off the 4px grid/,
  );
  await hover(show(place('a', 0, innerHeight - 60, 300, 50)));
  expect(hint.getBoundingClientRect().bottom).toBeLessThan(100);
});
