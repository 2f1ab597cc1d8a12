import { action } from 'previewkit/actions';
import { expect, test } from 'vitest';
import { getLines, getTree, startActions } from './start-actions.tsx';

const TEXT = 'abcdefghij'.repeat(6).slice(0, 55);
const findCut = () =>
  [...document.querySelectorAll('.pka-content')]
    .filter((each) => each.scrollWidth > each.clientWidth)
    .map((each) => each.parentElement);

async function startNarrow() {
  const { area } = await startActions();
  area.style.width = '420px';
  return area;
}

test.for([
  ['a string', 'n', TEXT, TEXT],
  ['wide characters', 'n', '漢'.repeat(30), '漢'.repeat(30)],
  ['a field', 'n', { field: TEXT }, TEXT],
  ['a key', 'n', { [TEXT]: null }, TEXT],
  ["a Map's key", 'n', new Map([[TEXT, 1]]), TEXT],
  ['a URL', 'n', new URL(`https://a.test/${TEXT.slice(20)}`), TEXT.slice(20)],
  ['a symbol', 'n', Symbol(TEXT.slice(10)), TEXT.slice(10)],
  ['a bigint', 'n', 10n ** 50n, `${10n ** 50n}`],
  ['a function', 'n', { [TEXT]() {} }[TEXT], TEXT],
  ["an action's name", TEXT, 7, `${TEXT}7`],
] as const)(
  '%s that a narrow panel cuts can be opened and read',
  async ([, name, value, whole]) => {
    await startNarrow();
    action(name)(value);
    await expect
      .poll(() => {
        getTree()?.querySelector<HTMLElement>('[aria-expanded=false]')?.click();
        const lines = [...document.querySelectorAll('.pka-line-text')];
        return lines.map((line) => line.querySelector('.pka-content').textContent).join('');
      })
      .toContain(whole);
    expect(findCut().filter((line) => line.ariaExpanded !== 'true')).toEqual([]);
  },
);

test('a string opens only while it does not fit', async () => {
  const area = await startNarrow();
  action('n')(TEXT);
  action('n')('short');
  const states = () =>
    expect.poll(() =>
      [...document.querySelectorAll('[role=treeitem]')].map((each) => each.ariaExpanded),
    );
  await states().toEqual(['false', null]);
  area.style.width = '900px';
  await states().toEqual([null, null]);
  expect(getLines()[0]).toContain(TEXT);
});
