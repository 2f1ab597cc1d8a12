// @vitest-environment node
import { expect, test } from 'vitest';
import { indexUses } from '../../../features/init/app/find-examples.ts';
import { printObject } from '../../../features/init/app/guess-value.ts';
import { makeArgs } from '../../../features/init/app/make-args.ts';
import { openApp } from './open-app.ts';

/** The args of `Own`, as source code. */
async function printArgs(component, rest = '') {
  const { app } = await openApp({ 'src/own.tsx': `${rest}\nexport const Own = ${component};` });
  const own = app.components.find(({ name }) => name === 'Own');
  const { values } = await makeArgs(app.tree, own, await indexUses(app.tree, app.files));
  return printObject(values);
}

test.each([
  ['({ user }) => <p>{user.name.trim()}</p>', "{ user: { name: 'Name' } }"],
  ['(props) => <p>{props.cost.toFixed(2)}</p>', '{ cost: 1 }'],
  ['({ menu }) => <p>{menu.map((each) => each.id)}</p>', "{ menu: [{ id: '1' }] }"],
  ['({ since }) => <p>{since.getTime()}</p>', "{ since: new Date('2024-01-15') }"],
  ['({ icon: Icon }) => <Icon />', '{ icon: () => null }'],
  ['({ read }) => <p>{read().total}</p>', '{ read: () => ({ total: 1 }) }'],
  ['({ tone }) => <p>{TONES[tone].text}</p>', "{ tone: 'calm' }"],
  ['({ row }) => <Cell of={row} />', '{ row: { cells: [] } }'],
  [
    '({ size = 3, duration, index }) => <p id={size + duration + index} />',
    '{ duration: 1, index: 0 }',
  ],
  ['({ user }: any) => <p>{user.name}</p>', "{ user: { name: 'Name' } }"],
])('without types, the code of %s gives %s', async (component, expected) => {
  const rest = 'const TONES = { calm: {} }; const Cell = ({ of }) => <p>{of.cells.join()}</p>;';
  expect(await printArgs(component, rest)).toBe(expected);
});

test.each([
  ['{ table: Table }', 'table.getRows().map(String)', '{ table: { getRows: () => ([]) } }'],
  ['{ table: any }', 'table.title', "{ table: { title: 'Title' } }"],
  ['{ table: string }', 'TABLES[table]', "{ table: 'first' }"],
  ['{ table: HTMLElement }', 'table.id', "{ table: document.createElement('div') }"],
  ['TableProps', 'table.title', "{ table: { title: 'Title' } }"],
  ['{ table?: Table }', 'table?.title', '{}'],
])('where the type %s says too little, %s gives %s', async (type, use, expected) => {
  const rest = "import type { Table, TableProps } from 'kit'; const TABLES = { first: 1 };";
  expect(await printArgs(`({ table }: ${type}) => <p>{${use}}</p>`, rest)).toBe(expected);
});

test.each([
  ['[number[]]', '[[1]]'],
  ['[from: number[], to: boolean]', '[[1], false]'],
  ['readonly [number, boolean?]', '[1]'],
  ['[size: number, isOn?: boolean]', '[1]'],
  ['[boolean, ...number[]]', '[false, 1]'],
  ['[isOn: boolean, ...rest: number[][]]', '[false, [1]]'],
  ['[...Pair, boolean]', '[1, 1, false]'],
])('the tuple %s gives %s', async (type, expected) => {
  const component = `({ data }: { data: ${type} }) => <p>{data}</p>`;
  expect(await printArgs(component, 'type Pair = [number, number];')).toBe(`{ data: ${expected} }`);
});

test.each([
  ['onClose: () => void', true],
  ['onClose(): void', true],
  ['read(): number', false],
])('a no-op is sure to fit %s: %s', async (member, isExact) => {
  const { app } = await openApp({
    'src/own.tsx': `export const Own = (_: { ${member} }) => <p />;`,
  });
  const made = await makeArgs(app.tree, app.components[0], await indexUses(app.tree, app.files));
  expect(made).toEqual({ values: [[expect.any(String), '() => {}']], isExact });
});

test('a prop gets what the app gives it, and nothing if the app never does', async () => {
  const args = await printArgs(
    '({ ease, steps, done, title, extra }) => <Fade {...{ ease, steps, done, title, extra }} />',
    `const STEPS = [{ at: -1 }];
    const Page = ({ name }) => <Own ease="in" steps={STEPS} done={() => save()} title={name} />;`,
  );
  expect(args).toBe("{ ease: 'in', steps: [{ at: -1 }], done: () => {}, title: 'Title' }");
});

test("a package's type gets the props that the app always gives", async () => {
  const args = await printArgs(
    '(props: GroupProps) => <Group {...props} />',
    `import type { GroupProps } from 'kit';
    const Page = () => <><Own type="single" size="s" className="a" /><Own type="many" className="b" /></>;`,
  );
  expect(args).toBe("{ type: 'single' }");
});
