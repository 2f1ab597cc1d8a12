// @vitest-environment node
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../workbench/write-files.ts';
import { createService, OLDER_TYPESCRIPT } from './create-service.ts';

const READER = 'react-docgen-typescript';
const toConfig = (own) =>
  JSON.stringify({
    compilerOptions: {
      ...{ strict: true, lib: ['es5'], types: [], module: 'esnext', moduleResolution: 'bundler' },
      paths: { '#own': [own] },
    },
    include: ['src'],
  });
const toStory = (name) =>
  `import { ${name} } from './src/button'; export default { component: ${name} };`;
const toProps = (name) => `export interface Props { ${name}: string }`;

function createProject(typescript, reactDocgen) {
  const root = writeFiles({
    'a.stories.tsx': toStory('Button'),
    'b.stories.tsx': toStory('Link'),
    'tsconfig.json': '{ "extends": "./base.json" }',
    'base.json': toConfig('./src/own.ts'),
    'src/own.ts': toProps('first'),
    'src/other.ts': toProps('other'),
    'src/button.tsx': `import type { Props } from '#own';
      export const Button = (props: Props) => null;
      export const Link = (props: Props) => null;`,
  });
  cpSync(`node_modules/${READER}`, `${root}/node_modules/${READER}`, { recursive: true });
  symlinkSync(typescript, `${root}/node_modules/typescript`, 'junction');
  const write = (name, text) => {
    mkdirSync(dirname(`${root}/${name}`), { recursive: true });
    writeFileSync(`${root}/${name}`, text);
  };
  /** Reads as a new command does. `work` counts what its threads were given. */
  const run = async ({ files = ['a.stories.tsx'], options, alias } = {}) => {
    const settings = { reactDocgen, reactDocgenTypescriptOptions: options };
    const { read, jobs, batches } = await createService(root, { typescript: settings, alias });
    const [{ component }] = await Promise.all(files.map((file) => read(file)));
    const { props } = component;
    return { names: Object.keys(props), props, work: jobs.length + batches.length, batches };
  };
  const damage = (change) => {
    const files = readdirSync(`${root}/cache`, { recursive: true })
      .map((name) => `${root}/cache/${name}`)
      .filter((file) => statSync(file).isFile());
    for (const file of files) writeFileSync(file, change(readFileSync(file, 'utf8')));
  };
  return { root, write, run, damage };
}

const SYNTAX = ['react-docgen', OLDER_TYPESCRIPT, 'react-docgen'];
const COMPILERS = [
  ['TypeScript 5', OLDER_TYPESCRIPT, undefined],
  ['TypeScript 7', realpathSync('node_modules/typescript'), undefined],
  [READER, OLDER_TYPESCRIPT, READER],
];
const SLOW = { timeout: 120_000 };

describe.each([SYNTAX, ...COMPILERS])('what %s has read', SLOW, (_name, ...reader) => {
  test('is not read again, until a source or the tsconfig changes', async () => {
    const { write, run } = createProject(...reader);
    expect((await run()).names).toEqual(['first']);
    write('a.stories.tsx', `${toStory('Button')} export const Added = {};`);
    write('src/own.ts', toProps('first'));
    expect(await run()).toMatchObject({ names: ['first'], work: 0 });
    write('src/own.ts', toProps('again'));
    expect((await run()).names).toEqual(['again']);
    write('base.json', toConfig('./src/other.ts'));
    expect((await run()).names).toEqual(['other']);
  });

  test.each([
    ['cut off', (text) => text.slice(0, text.length / 2)],
    ['changed, and still JSON', (text) => text.replaceAll('"first"', '"wrong"')],
  ])('is read again if the cache is %s', async (_how, change) => {
    const { run, damage } = createProject(...reader);
    await run();
    damage(change);
    expect((await run()).names).toEqual(['first']);
    expect((await run()).work).toBe(0);
  });

  test('is right where the cache cannot be written', async () => {
    const { write, run } = createProject(...reader);
    write('cache', 'A file in the place of the folder.');
    expect((await run()).names).toEqual(['first']);
  });
});

describe.each(COMPILERS)('what %s has computed', SLOW, (_name, ...reader) => {
  test('follows a package to another version, and a new declaration file', async () => {
    const { root, write, run } = createProject(...reader);
    // As pnpm does it: the earlier version stays on the disk.
    const install = (version) => {
      const dir = `node_modules/.store/${version}/node_modules/lib`;
      write(`${dir}/package.json`, JSON.stringify({ name: 'lib', version }));
      write(`${dir}/index.d.ts`, `export type Size = 'a' | 'only-${version}';`);
      rmSync(`${root}/node_modules/lib`, { recursive: true, force: true });
      symlinkSync(`${root}/${dir}`, `${root}/node_modules/lib`, 'junction');
    };
    write('src/own.ts', `import type { Size } from 'lib'; export interface Props { size: Size }`);
    for (const version of ['1.0.0', '2.0.0']) {
      install(version);
      expect(JSON.stringify((await run()).props)).toContain(`only-${version}`);
    }
    write('src/new/more.d.ts', `export {};\ndeclare module '../own' { interface Props { z: 1 } }`);
    expect((await run()).names).toEqual(['size', 'z']);
  });
});

test('components that are asked for at once share one program', SLOW, async () => {
  const { write, run } = createProject(OLDER_TYPESCRIPT);
  // The way to this one takes longer.
  write('b.stories.tsx', toStory('Link').replace('button', 'index'));
  write('src/index.ts', `export * from './more';`);
  write('src/more.ts', `export * from './button';`);
  const { batches } = await run({ files: ['a.stories.tsx', 'b.stories.tsx'] });
  expect(batches.map(({ definitions }) => definitions.length)).toEqual([2]);
});

test('an alias that leads elsewhere, as by a variable of the environment, is followed', async () => {
  const { root, write, run } = createProject(OLDER_TYPESCRIPT, 'react-docgen');
  write('base.json', '{}');
  for (const [file, name] of [
    ['own', 'first'],
    ['other', 'other'],
  ])
    expect((await run({ alias: { '#own': `${root}/src/${file}.ts` } })).names).toEqual([name]);
});

test(`${READER} follows its options, and its filter sees a package's props`, SLOW, async () => {
  const { write, run } = createProject(OLDER_TYPESCRIPT, READER);
  write('node_modules/lib/index.d.ts', 'export interface Foreign { foreign: 1 }');
  write(
    'src/own.ts',
    `import type { Foreign } from 'lib'; export interface Props extends Foreign { a: 1; b: 1 }`,
  );
  const readWith = async (propFilter) => (await run({ options: { propFilter } })).names.sort();
  expect(await readWith(undefined)).toEqual(['a', 'b']);
  expect(await readWith(({ name }) => name !== 'a')).toEqual(['b', 'foreign']);
  expect(await readWith(({ name }) => name !== 'b')).toEqual(['a', 'foreign']);
  expect(await readWith({ skipPropsWithName: 'foreign' })).toEqual(['a', 'b']);
});
