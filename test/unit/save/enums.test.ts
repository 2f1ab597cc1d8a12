// @vitest-environment node
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { expect, onTestFinished, test } from 'vitest';
import { toRealPath } from '../../../server/system/paths.ts';
import { edit } from './edit.mjs';

const ENUMS = `export enum Size { Small = 'sm', Large = 'lg', 'x-large' = 'xl' }
export enum Level { Below = -1, Low, High, Far = 10, Farther }
export enum Other { Big = 'lg' }`;
const USES = "import { Level, Other, Size } from './enums';\n";
const IMPORT = "import { Box } from './box';\n";
const PLAIN = 'export function Box(props: { size?: Size; level: Level; label: string }) {}';
const REST = 'export default { component: Box };\nexport const A = { args: { a } };\n';

function save(box, story, options) {
  const dir = toRealPath(mkdtempSync(`${tmpdir()}/enums-`));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  writeFileSync(`${dir}/enums.ts`, ENUMS);
  writeFileSync(`${dir}/box.tsx`, USES + box);
  const path = `${dir}/${options.file ?? 'a.stories.tsx'}`;
  return edit(story, { ...options, path });
}

const to = { size: 'lg' };

test.each([
  PLAIN,
  'interface Base { size: Size }\ninterface Props extends Base {}\nexport const Box: FC<Props> = () => null;',
  'type Props = Partial<{ size: Size | null }> & Rest;\nexport const Box = forwardRef<Ref, Props>(() => null);',
  'function Inner({ size }: { size: Size } = {}) {}\nexport const Box = memo(Inner);',
  'export class Box extends Component<{ size: Exclude<Size, Size.Small> }> {}',
  'export const Box = styled.div<{ size: Size }>``;',
  "type Base = { size: Other };\nexport const Box = (props: Omit<Base, 'size'> & { size: Size }) => null;",
  "type Base = { scale: Size; loop: Base['loop'] };\nexport const Box = (props: { size: Base['loop'] | Base['scale'] }) => null;",
  'const Inner = (props: { size: Size }) => null;\nexport const Box = (props: ComponentProps<typeof Inner>) => null;',
])('a value of an enum is written as its member: %s', async (box) => {
  expect(await save(box, IMPORT + REST, { to })).toBe(
    `${IMPORT}import { Size } from './enums';\n${REST.replace('{ a }', '{ a, size: Size.Large }')}`,
  );
});

test.each(['string', "'sm' | 'lg'", 'keyof typeof Size', '{ inner: Size } | string'])(
  'a value of the type %s stays a text',
  async (type) => {
    const box = `export function Box(props: { size: ${type}; other: Size }) {}`;
    expect(await save(box, IMPORT + REST, { to })).toBe(
      IMPORT + REST.replace('{ a }', "{ a, size: 'lg' }"),
    );
  },
);

test('members are found by number, and inside lists and objects', async () => {
  const box =
    'export function Box(props: { rows: { sizes: readonly Size[]; n: number }[]; levels: Level[] }) {}';
  const args = { rows: [{ sizes: ['xl'], n: 1 }], levels: [-1, 1, 11] };
  const saved = await save(box, IMPORT + REST, { to: args });
  expect(saved).toContain("rows: [{ sizes: [Size['x-large']], n: 1 }]");
  expect(saved).toContain("import { Level, Size } from './enums';");
  expect(saved).toContain('levels: [Level.Below, Level.High, Level.Farther]');
});

test.each([
  ["import { Size as S } from './enums';", "import { Size as S } from './enums';", 'S'],
  ["import * as all from './enums';", "import * as all from './enums';", 'all.Size'],
  ["import type { Size } from './enums';", "import { Size } from './enums';", 'Size'],
  ["import { Level, type Size } from './enums';", "import { Level, Size } from './enums';", 'Size'],
  ["import { Level } from './enums';", "import { Level, Size } from './enums';", 'Size'],
  ["import { Size } from 'ui';", "import { Size as Size2 } from './enums';", 'Size2'],
  ["import { b } from './b.js';", "import { Size } from './enums.js';", 'Size'],
])('the enum is reached in a file that has %s', async (before, after, name) => {
  const saved = await save(PLAIN, `${IMPORT}${before}\n${REST}`, { to });
  expect(saved).toContain(`${after}\nexport default`);
  expect(saved).toContain(`size: ${name}.Large`);
});

test("a factory's component and a meta's own type count", async () => {
  const factory = `${IMPORT}import preview from './preview';\nconst meta = preview.meta({ component: Box });\nexport const A = meta.story();\n`;
  expect(await save(PLAIN, factory, { to, name: 'Big' })).toContain('size: Size.Large');
  const typed = `${USES}export default {} satisfies Meta<{ size: Size }>;\nexport const A = {};\n`;
  expect(await save('', typed, { to })).toContain('size: Size.Large');
});

test('in JavaScript, only a member that was written gives way to another', async () => {
  const options = { file: 'a.stories.jsx', from: { size: 'sm' }, to };
  const story = (size) => USES + IMPORT + REST.replace('{ a }', `{ size: ${size} }`);
  expect(await save(PLAIN, story('Size.Small'), options)).toBe(story('Size.Large'));
  expect(await save(PLAIN, story("'sm'"), options)).toBe(story("'lg'"));
});

test('an enum that is not exported is refused, but only if its member is to be written', async () => {
  const box = "enum Own { Large = 'lg' }\nexport function Box(props: { size: Own | string }) {}";
  await expect(save(box, IMPORT + REST, { to })).rejects.toThrow(
    /Own, which box.tsx does not export/,
  );
  expect(await save(box, IMPORT + REST, { to: { size: '2em' } })).toContain("size: '2em'");
});
