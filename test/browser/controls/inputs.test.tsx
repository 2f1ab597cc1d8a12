import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, field, startControls } from './start-controls.tsx';

const options = ['a', 2, null];
const choose = (role, name) => page.getByRole(role, { name, exact: true }).click();

test.each([
  ['text', {}, () => field('it').fill('two\nlines'), 'two\nlines'],
  ['number', {}, () => field('it').fill('-1.5'), -1.5],
  ['range', { max: 10 }, () => field('it').fill('7'), 7],
  ['boolean', {}, () => field('it').click(), true],
  ['object', {}, () => field('it').fill('{"a":[1]}'), { a: [1] }],
  ['color', {}, () => field('it').fill('var(--brand)'), 'var(--brand)'],
  [
    'color',
    { presetColors: [{ color: 'red', title: 'Stop' }] },
    () => button('Stop').click(),
    'red',
  ],
  ['date', {}, () => field('it').fill('2024-02-29T13:05'), +new Date(2024, 1, 29, 13, 5)],
  ['select', {}, () => field('it').selectOptions('null'), null],
  ['select', { labels: { 2: 'Two' } }, () => field('it').selectOptions('Two'), 2],
  ['multi-select', {}, () => field('it').selectOptions(['a', '2']), ['a', 2]],
  ['radio', {}, () => choose('radio', '2'), 2],
  ['inline-radio', { labels: { a: 'First' } }, () => choose('radio', 'First'), 'a'],
  ['check', {}, () => choose('checkbox', '2'), [2]],
  ['inline-check', {}, () => choose('checkbox', 'a'), ['a']],
  [
    'file',
    {},
    () => field('it').upload(new File([''], 'a.png')),
    [expect.stringMatching(/^blob:/)],
  ],
])('%s %j has its name, sets an unset arg, and resets it', async (type, more, use, value) => {
  const { args } = await startControls({ it: { control: { type, ...more }, options } });
  await expect.element(field('it')).toBeVisible();
  await use();
  await expect.poll(args).toEqual({ it: value });
  await button('Reset it').click();
  await expect.poll(args).toEqual({});
  document.activeElement.blur();
  await expect.poll(() => button('Reset it').query()).toBeNull();
});

test('typing keeps its focus and caret while older values come back', async () => {
  const { args, hold, deliver, setArgs } = await startControls(
    { it: { control: 'text' } },
    { it: 'ad' },
  );
  const input = field('it').element();
  input.focus();
  input.setSelectionRange(1, 1);
  hold();
  await userEvent.keyboard('bx{Backspace}');
  for (const count of [3, 3]) {
    await deliver(count);
    expect([document.activeElement, input.value, input.selectionStart]).toEqual([input, 'abd', 2]);
  }
  await userEvent.keyboard('c');
  await expect.poll(args).toEqual({ it: 'abcd' });
  await deliver();
  expect([input.value, input.selectionStart]).toEqual(['abcd', 3]);

  setArgs({ it: 'ad' });
  await deliver();
  await expect.element(field('it')).toHaveValue('ad');
});

test('two ticks before the first answer both count', async () => {
  const { args, hold } = await startControls({ it: { control: 'check', options } });
  hold();
  await choose('checkbox', 'a');
  await choose('checkbox', '2');
  await expect.poll(args).toEqual({ it: ['a', 2] });
});

test('JSON that does not parse is marked, not applied, and kept until a reset', async () => {
  const { args, setArgs } = await startControls(
    { it: { control: 'object', table: { category: 'Data' } }, other: { control: 'text' } },
    { it: { a: 1 } },
  );
  await field('it').fill('{"a": 2,');
  await field('other').fill('x');
  await expect.poll(args).toEqual({ it: { a: 1 }, other: 'x' });
  setArgs({ it: { a: 3 } });
  await button('Data').dblClick();
  await expect.element(field('it')).toHaveValue('{"a": 2,');
  await expect.element(field('it')).toHaveAttribute('aria-invalid', 'true');
  await expect.element(field('it')).toHaveAccessibleDescription(/Not valid JSON/);

  await field('it').fill('{ "a":   4 }');
  await expect.poll(() => args().it).toEqual({ a: 4 });
  await expect.element(field('it')).toHaveValue('{ "a":   4 }');
  await field('it').fill('{');
  await button('Reset controls').click();
  await expect.element(field('it')).toHaveValue('{"a": 1}');
  await expect.poll(args).toEqual({ it: { a: 1 } });

  await field('it').fill('');
  await button('Reset it').click();
  await expect.element(field('it')).toHaveValue('{"a": 1}');
});

test('a number keeps its text, stays in its range, and is unset when it is emptied', async () => {
  const { args } = await startControls({ it: { control: { type: 'number', max: 5 } } }, { it: 1 });
  await userEvent.type(field('it'), '{End}.05');
  await expect.poll(args).toEqual({ it: 1.05 });
  await field('it').fill('6');
  await expect.element(field('it')).toHaveAccessibleDescription('More than 5, so not applied.');
  expect(args()).toEqual({ it: 1.05 });
  await field('it').clear();
  await userEvent.keyboard('-');
  await expect.element(field('it')).toHaveAccessibleDescription('Not a number, so not applied.');
  await userEvent.keyboard('{Backspace}');
  await expect.element(field('it')).toHaveAttribute('aria-invalid', 'false');
  await expect.poll(args).toEqual({});
});

test('an edit leaves functions, elements and cycles as they are', async () => {
  const item = { label: 'old', run: () => 1, icon: <b /> };
  item.self = item;
  const children = <i />;
  const argTypes = { item: { control: 'object' }, children: { control: 'text' } };
  const { args } = await startControls(argTypes, { item, children });
  await expect.element(field('children')).toHaveAttribute('placeholder', '‹element i›');
  await field('item').fill(field('item').element().value.replace('old', 'new'));
  await expect.poll(() => args().item.label).toBe('new');
  expect(args().item.run).toBe(item.run);
  expect(args().item.icon).toBe(item.icon);
  expect(args().item.self).toBe(args().item);
  expect(args().children).toBe(children);
});

test('an option that is no plain value arrives as itself', async () => {
  const [Star, theme] = [() => null, { dark: true }];
  const { args } = await startControls({
    icon: { control: 'select', options: { Nothing: null, Star } },
    theme: { control: 'radio', options: [theme] },
  });
  await field('icon').selectOptions('Star');
  await page.getByRole('radio').click();
  await expect.poll(() => args().theme).toBe(theme);
  expect(args().icon).toBe(Star);
});

test('a select shows a value that is none of its options, and can unset it', async () => {
  const { args } = await startControls({ it: { control: 'select', options } }, { it: 'z' });
  await expect.element(field('it')).toHaveDisplayValue('z');
  await field('it').selectOptions('Not set');
  await expect.poll(args).toEqual({});
});

test('a prop of the type Date gets a Date, also where it starts unset', async () => {
  const type = { name: 'other', value: 'Date' };
  const { args } = await startControls({ due: { type, control: 'date' } });
  await field('due').fill('2021-01-02T03:04');
  await expect.poll(args).toEqual({ due: new Date(2021, 0, 2, 3, 4) });
});

test('a Date stays a Date, and a picked colour keeps its alpha', async () => {
  const { args } = await startControls(
    { at: { control: 'date' }, tint: { control: 'color' } },
    { at: new Date(2020, 0, 2, 3, 4), tint: 'rgba(255, 0, 0, 0.5)' },
  );
  await expect.element(field('at')).toHaveValue('2020-01-02T03:04');
  await expect.element(field('Pick tint')).toHaveValue('#ff0000');
  await field('at').fill('2021-01-02T03:04');
  await field('Pick tint').fill('#0000ff');
  await expect.poll(args).toEqual({ at: new Date(2021, 0, 2, 3, 4), tint: 'rgba(0, 0, 255, 0.5)' });
});
