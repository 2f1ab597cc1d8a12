import { measureElement } from 'previewkit/measure';
import { expect, onTestFinished, test } from 'vitest';
import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import { get, show } from './support.ts';

const ITEM = '<i></i>';

/** The gaps of a container, from its own corner. */
function getGaps(element: Element) {
  const { x, y } = element.getBoundingClientRect();
  return measureElement(element).gaps.map(({ type, quad: [start, , end] }) => [
    type,
    ...[start.x - x, start.y - y, end.x - x, end.y - y],
  ]);
}

// The right answer is what the same container gives with elements in the pseudo-elements' place.
test.for([
  ['an icon and text', 'display:inline-flex;width:auto', '', 'Save', 2],
  ['nothing else', 'justify-content:center', '', '', 1],
  ['spare room', 'justify-content:space-between', '', ITEM.repeat(2), 3],
  ['even room', 'justify-content:space-evenly', '', ITEM, 2],
  ['margins and borders', '', 'margin:0 3px 0 5px;padding:2px;border:1px solid', ITEM, 2],
  ['an auto margin', '', 'margin-left:auto', ITEM, 2],
  ['growth', '', 'flex:1', ITEM, 2],
  ['generated text', '', 'width:auto', ITEM, 2],
  ['order', '', 'order:1', ITEM.repeat(2), 3],
  ['right to left', 'direction:rtl', '', ITEM, 2],
  ['a reversed row', 'flex-direction:row-reverse', '', ITEM, 2],
  ['a reversed row at its start', 'flex-direction:row-reverse;justify-content:start', '', '', 1],
  ['a row at the right', 'justify-content:right', '', '', 1],
  ['a column', 'flex-direction:column', '', ITEM, 2],
  ['a turn', 'rotate:20deg', '', ITEM, 2],
  ['wrapped lines', 'flex-wrap:wrap', '', ITEM.repeat(4), 5],
  ['tall ones in lines', 'flex-wrap:wrap;align-items:center', 'height:40px', ITEM.repeat(4), 5],
  ['lines of their own', 'flex-wrap:wrap;height:150px', 'width:100%', ITEM.repeat(2), 3],
  ['positioned ones', '', 'position:absolute', ITEM.repeat(2), 1],
  ['hidden ones', '', 'display:none', ITEM.repeat(2), 1],
  ['a grid', 'display:grid;grid-auto-flow:column', '', ITEM, 2],
])('::before and ::after with %s', ([, container, pseudo, inner, count]) => {
  const css = `#a, #b { display:flex; gap:8px; width:200px; padding:4px; border:0; ${container} }
    i { width:50px; height:20px }
    #a::before, #a::after, u { content:"+"; width:16px; height:16px; ${pseudo} }`;
  onTestFinished(adoptStyles(document, css));
  show(`<button id="a">${inner}</button><br><button id="b"><u>+</u>${inner}<u>+</u></button>`);
  const expected = getGaps(get('b'));
  expect(expected).toHaveLength(count);
  expect(getGaps(get('a'))).toEqual(
    expected.map(([type, ...edges]) => [type, ...edges.map((edge) => expect.closeTo(edge, 0))]),
  );
});
