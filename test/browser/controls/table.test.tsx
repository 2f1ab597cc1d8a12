import axe from 'axe-core';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { ArgsTable } from '../../../addons/args-table/args-table.tsx';
import { INPUTS } from '../../../addons/args-table/inputs/inputs.ts';
import { button, draw, field, listRows, startControls } from './start-controls.tsx';

const control = 'text';

test.each([
  [{}, ['c', 'b', 'Apple']],
  [{ sort: 'alpha' }, ['Apple', 'b', 'c']],
  [{ sort: 'requiredFirst' }, ['b', 'Apple', 'c']],
  [{ include: ['Apple', 'c', 'hidden'] }, ['c', 'Apple']],
  [{ include: /^[bc]/g, exclude: 'c' }, ['b']],
])('with the parameters %o, the rows are %j', async (controls, rows) => {
  const argTypes = {
    c: { control },
    b: { control, type: { name: 'string', required: true } },
    z: { name: 'Apple' },
    hidden: { control, table: { disable: true } },
  };
  await startControls(argTypes, {}, { controls });
  expect(listRows()).toEqual(rows);
});

test('categories and subcategories close by keyboard', async () => {
  await startControls({
    a: { table: { category: 'Look', subcategory: 'Text' } },
    b: { table: { category: 'Look' } },
    c: { table: { subcategory: 'Loose' } },
    d: {},
  });
  expect(listRows()).toEqual(['d', 'Loose', 'c', 'Look', 'b', 'Text', 'a']);
  button('Look').element().focus();
  await userEvent.keyboard('{Enter}');
  await expect.poll(listRows).toEqual(['d', 'Loose', 'c', 'Look']);
});

test('`if` follows args and globals', async () => {
  const { api } = await startControls({
    on: { control: 'boolean' },
    whenOn: { if: { arg: 'on' } },
    whenUnset: { if: { arg: 'on', exists: false } },
    inFrench: { if: { global: 'locale', eq: 'fr' } },
  });
  expect(listRows()).toEqual(['on', 'whenUnset']);
  await field('on').click();
  api.updateGlobals({ locale: 'fr' });
  await expect.poll(listRows).toEqual(['on', 'whenOn', 'inFrench']);
});

test('a row says why it cannot be edited', async () => {
  const { area } = await startControls({
    fixed: { control, table: { readonly: true } },
    off: { control: { type: 'text', disable: true } },
    typo: { control: 'txet' },
    bare: { control: 'radio' },
  });
  await expect.element(field('fixed')).toBeDisabled();
  expect(field('off').query()).toBeNull();
  expect(area.textContent).toContain('no control of the type “txet”');
  expect(area.textContent).toContain('needs options');
});

test('a story without args says how to get controls', async () => {
  await startControls({});
  await expect.element(page.getByText('This story has no controls')).toBeVisible();
});

test('a reset by keyboard keeps the focus, and leaves the other args', async () => {
  const { args } = await startControls({ a: { control }, b: { control } }, { a: 'first' });
  await field('b').fill('x');
  await field('a').fill('y');
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.poll(args).toEqual({ a: 'first', b: 'x' });
  await expect.element(button('Reset a')).toHaveFocus();
});

test('without a manager it lists types, and draws Markdown but no HTML', async () => {
  const description =
    'Use `<b>` or Array<T>.\n\n<img src=x onerror="alert(1)"> [a](javascript:alert(1)) ![b](b.png)';
  const table = { type: { summary: "'s' | 'm'" }, defaultValue: { summary: false } };
  const area = draw(
    <ArgsTable argTypes={{ size: { control, description, table, if: { arg: 'no' } } }} />,
  );
  await expect.poll(listRows).toEqual(['size']);
  const texts = (selector) => [...area.querySelectorAll(selector)].map((each) => each.textContent);
  expect(texts('thead th')).toEqual(['Name', 'Description', 'Default']);
  expect(texts('p')).toEqual(['Use <b> or Array<T>.', '<img src=x onerror="alert(1)"> a b']);
  expect(texts('code')).toEqual(['<b>', "'s'", "'m'", 'false']);
  expect(texts('img, b, textarea, [href^=javascript]')).toEqual([]);
});

test('without a manager it edits real values', async () => {
  const updates = [];
  const item = { n: 1, run() {} };
  const props = { argTypes: { item: { control: 'object' } }, args: { item } };
  draw(<ArgsTable {...props} updateArgs={(update) => updates.push(update)} />);
  await field('item').fill('{"n": 2, "run": "‹function run›"}');
  expect(updates.at(-1)).toEqual({ item: { n: 2, run: item.run } });
});

test.each([
  ['light', 900],
  ['dark', 320],
])('every control passes axe and fits, in %s at %i px', async (colorScheme, width) => {
  const argTypes = [...INPUTS.keys()].map((type) => [
    type,
    {
      control: { type },
      options: ['one', 'two'],
      description: `# Title\n\nSee \`${'long'.repeat(30)}\` and [this](https://example.com).`,
      type: { name: 'string', required: true },
      table: { category: 'All', subcategory: type[0], defaultValue: { summary: 'a', detail: 'b' } },
    },
  ]);
  const controls = { expanded: true, presetColors: ['red', 'blue'] };
  const { area } = await startControls(
    Object.fromEntries(argTypes),
    {},
    { controls, colorScheme, width },
  );
  await field('object').fill('{');
  await field('text').fill('changed');
  const { violations } = await axe.run(area);
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
  expect(area.querySelector('.pk-panel').scrollWidth).toBe(width);
});
