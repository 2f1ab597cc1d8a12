// @vitest-environment node
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addControls } from '../../../stories/prop-types/add-controls.ts';
import { extractArgTypes } from '../../../stories/prop-types/extract-arg-types.ts';
import { writeFiles } from '../workbench/write-files.ts';
import { createService, OLDER_TYPESCRIPT } from './create-service.ts';

const NATIVE_TYPESCRIPT = realpathSync('node_modules/typescript');
const STORY = `import { Button } from './src/button'; export default { component: Button };`;
const OPTIONS = {
  strict: true,
  lib: ['es5'],
  types: [],
  jsx: 'preserve',
  module: 'esnext',
  moduleResolution: 'bundler',
};
const toConfig = (more = {}) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...more }, include: ['src'] });

/** As `npm create vite` lays it out. */
function createProject(typescript, files) {
  const root = writeFiles({
    'a.stories.tsx': STORY,
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': toConfig(),
    ...files,
  });
  mkdirSync(`${root}/node_modules/@types`, { recursive: true });
  symlinkSync(typescript, `${root}/node_modules/typescript`, 'junction');
  const write = (name, text) => {
    mkdirSync(dirname(`${root}/${name}`), { recursive: true });
    writeFileSync(`${root}/${name}`, text);
  };
  return { root, write };
}

const toRows = (docgen) => addControls(extractArgTypes({ __docgenInfo: docgen }), {});

/** Each row's options, or else its control. */
const summarise = (docgen) =>
  Object.fromEntries(
    Object.entries(toRows(docgen)).map(([name, row]) => [name, row.options ?? row.control?.type]),
  );

const KINDS = `import { Component, forwardRef, memo, type ComponentProps, type ReactNode } from 'react';
  import { cva, type VariantProps } from 'variants';
  enum Tone { Z = 'z', A = 'a' }
  enum Level { Low, High = 5 }
  const heights = { h10: 0, h9: 0 };
  interface All { label: string; side?: 'right' | 'left'; secret: 1 }
  const styles = cva({ intent: { primary: '', danger: '' } });
  interface Owner { name: string; address?: { zip: number }; since: Date; boss?: Owner }
  const SIZE = 4;

  export const Omitted = (props: Omit<All, 'secret'>) => null;
  export const Picked = memo((props: Pick<All, 'side'>) => null);
  export const Listed = (props: { tone: Tone; height: keyof typeof heights }) => null;
  export const Named = (props: { level?: Level; count: 1 | 2; due?: Date | null }) => null;
  export const Variants = forwardRef<HTMLElement, ComponentProps<'button'> & VariantProps<typeof styles>>(
    ({ type = 'button' }, ref) => null);
  export const Either = (props: { kind: 'link'; href: string; onAct?(a: 1): void } | { kind: 'act'; href?: never; onAct(): void }) => null;
  export const Texts = (props: { node?: ReactNode; maybe: string | undefined; width: string | number; on?: boolean | null }) => null;
  export const Generic = <T extends 'a' | 'b'>(props: { value: T }) => null;
  export class Classy extends Component<Pick<All, 'label'>> {}
  export const Menu = Object.assign(() => null, { Item: Picked });
  export function Described(props: Partial<{
    /** How large.
     * @deprecated Use scale. */
    size: number; tone: Tone; owner: Owner }>) {
    const { size = SIZE, tone = Tone.A } = props;
    return null;
  }`;

const EXPECTED = {
  Omitted: { label: 'text', side: ['right', 'left'] },
  Picked: { side: ['right', 'left'] },
  Listed: { tone: ['z', 'a'], height: ['h9', 'h10'] },
  Named: { level: [0, 5], count: [1, 2], due: 'date' },
  Variants: { type: ['submit', 'reset', 'button'], intent: ['danger', 'primary', null] },
  Either: { kind: ['link', 'act'], href: 'text', onAct: undefined },
  Texts: { node: 'text', maybe: 'text', width: 'text', on: 'boolean' },
  Generic: { value: ['a', 'b'] },
  Classy: { label: 'text' },
  'Menu.Item': { side: ['right', 'left'] },
  Described: { size: 'number', tone: ['z', 'a'], owner: 'object' },
  Global: { label: 'text' },
  Packaged: { open: 'boolean' },
};

describe.each([
  ['5', OLDER_TYPESCRIPT],
  ['7', NATIVE_TYPESCRIPT],
])('TypeScript %s', (_version, typescript) => {
  test('gives the rows and options that it computes', { timeout: 60_000 }, async () => {
    const parts = Object.keys(EXPECTED).map(
      (name) => `'${name}': ${['Global', 'Packaged'].includes(name) ? name : `Kinds.${name}`}`,
    );
    const { root } = createProject(typescript, {
      'src/kinds.tsx': KINDS,
      'src/global.tsx': 'export const Global: React.FC<{ label: string }> = () => null;',
      'src/env.d.ts': '/// <reference types="react" />',
      'src/b.stories.tsx': `import * as Kinds from './kinds'; import { Global } from './global';
        import { Packaged } from 'variants';
        export default { subcomponents: { ${parts} } };`,
      'node_modules/variants/index.d.ts': `
        export function cva<T>(all: T): (props?: { [Key in keyof T]?: keyof T[Key] | null }) => string;
        export type VariantProps<T extends (props: any) => string> = NonNullable<Parameters<T>[0]>;
        export const Packaged: (props: { open?: boolean }) => null;`,
    });
    symlinkSync(
      realpathSync('node_modules/@types/react'),
      `${root}/node_modules/@types/react`,
      'junction',
    );
    const { read, warnings } = await createService(root);
    const { subcomponents } = await read('src/b.stories.tsx');
    const found = Object.entries(subcomponents).map(([name, each]) => [name, summarise(each)]);
    expect([Object.fromEntries(found), warnings]).toStrictEqual([EXPECTED, []]);

    const { kind, href } = toRows(subcomponents.Either);
    expect([kind.type.required, href.type.required]).toEqual([true, false]);
    const { level, count } = toRows(subcomponents.Named);
    expect([level.control, level.table.type.summary, count.control]).toStrictEqual([
      { type: 'radio', labels: { 0: 'Level.Low', 5: 'Level.High' } },
      'Level.Low | Level.High',
      { type: 'radio' },
    ]);
    const { size, tone, owner } = toRows(subcomponents.Described);
    expect([size.description, size.table.jsDocTags]).toEqual([
      'How large.',
      { deprecated: 'Use scale.' },
    ]);
    expect([size, tone].map(({ table }) => table.defaultValue.summary)).toEqual(['4', '"a"']);
    expect(owner.type.value).toMatchObject({
      name: { name: 'string', required: true },
      address: { name: 'object', value: { zip: { name: 'number' } } },
      since: { name: 'other', value: 'Date' },
      boss: { name: 'other', value: 'Owner' },
    });
    expect(JSON.stringify(subcomponents)).not.toContain(root);
  });

  test('reads a comment that is saved as Windows-1252', { timeout: 60_000 }, async () => {
    const { root, write } = createProject(typescript, {});
    const source = `export const Button = (props: Partial<{
      /** Café. */
      label: string }>) => null;`;
    write('src/button.tsx', Buffer.from(source, 'latin1'));
    const { component } = await (await createService(root)).read('a.stories.tsx');
    expect(toRows(component).label.description).toBe('Café.');
  });

  test('never gives a stale type from its cache', { timeout: 60_000 }, async () => {
    const { root, write } = createProject(typescript, {
      'tsconfig.app.json': '{ "extends": "./base.json" }',
      'base.json': toConfig({ paths: { '#own': ['./src/own.ts'] } }),
      'src/own.ts': `export type Own = 'a'`,
      'src/other.ts': `export type Own = 'other'`,
      'src/theme.ts': 'export const theme = 1',
      'src/button.tsx': `import type { Own } from '#own'; import type { Variants } from 'lib';
        export const Button = (props: Partial<{ own: Own; variant: keyof Variants }>) => null;`,
    });
    const augment = (name) =>
      `export {};\ndeclare module 'lib' { interface Variants { ${name}: 1 } }`;
    const expectAfter = async (file, text, expected) => {
      write(file, text);
      const { read } = await createService(root);
      expect((await read(undefined, 'cached')).isPartial, file).toBe(true);
      expect(summarise((await read()).component), file).toMatchObject(expected);
    };
    await expectAfter('src/own.ts', `export type Own = 'a'`, { own: ['a'] });
    await expectAfter('src/own.ts', `export type Own = 'b'`, { own: ['b'] });
    await expectAfter('base.json', toConfig({ paths: { '#own': ['./src/other.ts'] } }), {
      own: ['other'],
    });
    const lib = 'node_modules/lib/index.d.ts';
    await expectAfter(lib, 'export interface Variants { a: 1 }', { variant: ['a'] });
    await expectAfter(lib, 'export interface Variants { b: 1 }', { variant: ['b'] });
    await expectAfter('src/theme.ts', augment('c'), { variant: ['b', 'c'] });
    await expectAfter('src/new/more.d.ts', augment('d'), { variant: ['b', 'c', 'd'] });

    write('src/own.ts', 'export const unrelated = 1');
    const { read, batches } = await createService(root);
    const { component, isPartial } = await read(undefined, 'cached');
    expect([summarise(component).own, isPartial, batches]).toEqual([['other'], undefined, []]);
  });
});

const SIMPLE = {
  'src/button.tsx': `export const Button = (props: { a: string } & Pick<{ b: 1 }, 'b'>) => null;`,
};
const names = ({ component }) => Object.keys(component.props);

test('gives the syntax at once, and starts the compiler only when asked', async () => {
  const { root } = createProject(NATIVE_TYPESCRIPT, SIMPLE);
  const { read, batches } = await createService(root);
  expect([names(await read(undefined, 'cached')), batches]).toEqual([['a'], []]);
  expect(names(await read())).toEqual(['a', 'b']);
});

test('a row that the syntax got right stays as it is written', async () => {
  const { root } = createProject(NATIVE_TYPESCRIPT, {
    'src/button.tsx': `export const Button = (
      { size = 's' }: { size?: 's' | 'm'; on: (a: 'x') => void; side: Exclude<'l' | 'r', 'r'> }) => <i />;`,
  });
  const { read } = await createService(root);
  const { size, on } = (await read(undefined, 'syntax')).component.props;
  const { component } = await read();
  expect(component.props).toMatchObject({ size, on });
  expect(summarise(component).side).toEqual(['l']);
});

test.each([
  { typescript: { reactDocgen: 'react-docgen' } },
  { main: { features: { docgenServer: false } } },
])('with %j, only the syntax is read', async (options) => {
  const { read, batches } = await createService(
    createProject(NATIVE_TYPESCRIPT, SIMPLE).root,
    options,
  );
  expect([names(await read()), batches]).toEqual([['a'], []]);
});

test('a compiler that fails is named once, and the syntax stays', async () => {
  const broken = writeFiles({
    'package.json': '{ "version": "5.9.0" }',
    'index.js': 'throw new Error("Half installed")',
  });
  const { read, warnings } = await createService(createProject(broken, SIMPLE).root);
  await read();
  expect(names(await read())).toEqual(['a']);
  expect(warnings).toEqual([expect.stringMatching(/TypeScript.*Half installed/)]);
});
