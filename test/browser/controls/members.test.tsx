import axe from 'axe-core';
import { expect, test } from 'vitest';
import { button, field, startControls } from './start-controls.tsx';

const object = (value) => ({ name: 'object', value });
const type = object({
  title: { name: 'string', required: true },
  age: { name: 'number' },
  role: { name: 'enum', value: ['admin', 'guest'], required: true },
  address: object({ zip: { name: 'number', required: true }, isHome: { name: 'boolean' } }),
  tags: { name: 'array', value: { name: 'string' } },
  onOpen: { name: 'function' },
});
const argTypes = { user: { control: 'object', type } };

test("an object's members have fields, which the JSON follows and leads", async () => {
  const user = { title: 'Dr', age: 3, role: 'guest', extra: 1, onOpen() {} };
  const { args, area } = await startControls(argTypes, { user });
  await field('title').fill('Prof');
  await field('age').fill('');
  await field('role').selectOptions('admin');
  await field('isHome').click();
  await field('tags').fill('["a"]');
  const address = { zip: 0, isHome: true };
  await expect
    .poll(() => args().user)
    .toStrictEqual({
      title: 'Prof',
      role: 'admin',
      extra: 1,
      onOpen: user.onOpen,
      address,
      tags: ['a'],
    });
  expect(JSON.parse(field('user').element().value)).toMatchObject({ title: 'Prof', address });
  expect(field('onOpen').query()).toBeNull();
  expect((await axe.run(area)).violations).toEqual([]);

  await field('user').fill('{ "title": "Mx" }');
  await expect.element(field('title')).toHaveValue('Mx');
  await button('Reset user').click();
  await expect.element(field('title')).toHaveValue('Dr');
});

test('the first edit of an unset object brings its required members', async () => {
  const { args } = await startControls(argTypes);
  await field('age').fill('7');
  await expect.poll(args).toStrictEqual({ user: { title: '', role: 'admin', age: 7 } });
});

test('a long list of members is folded, and an instance has none', async () => {
  const long = object(Object.fromEntries([...'abcdefghi'].map((key) => [key, { name: 'string' }])));
  await startControls(
    { ...argTypes, long: { control: 'object', type: long } },
    { user: new Map() },
  );
  expect([field('title').query(), field('i').query()]).toEqual([null, null]);
  await button('Show all 9').click();
  await expect.element(field('i')).toBeVisible();
});

test('digits for `string | number` give a number, unless the arg began as text', async () => {
  const either = { name: 'union', value: [{ name: 'string' }, { name: 'number' }] };
  const row = { control: 'text', type: either };
  const { args } = await startControls({ a: row, b: row, c: row }, { a: 1, c: 'x' });
  await field('a').fill('50%');
  await field('b').fill('50');
  await field('c').fill('50');
  await expect.poll(args).toEqual({ a: '50%', b: 50, c: '50' });
});

test('the third level of an object is folded', async () => {
  const deep = object({ a: object({ b: object({ c: { name: 'string' } }) }) });
  const { args } = await startControls({ deep: { control: 'object', type: deep } });
  await button('Show all 1').click();
  await field('c').fill('x');
  await expect.poll(args).toEqual({ deep: { a: { b: { c: 'x' } } } });
});
