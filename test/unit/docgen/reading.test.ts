// @vitest-environment node
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../workbench/write-files.ts';
import { createService, OLDER_TYPESCRIPT } from './create-service.ts';

const STORY = `import { Button } from './button'; export default { component: Button };`;
const PROPS = '{ size }: { size: number }';
const BUTTON = `export const Button = (${PROPS}) => <b />;`;
const names = (docgen) => Object.keys(docgen?.props ?? {});

async function readProps(files, options) {
  const { read } = await createService(writeFiles({ 'a.stories.tsx': STORY, ...files }), options);
  return names((await read()).component);
}

describe('finds the component', () => {
  const react = `import React, { memo, forwardRef } from 'react';`;
  test.each([
    ['a function', `export function Button(${PROPS}) { return <b />; }`],
    ['one without JSX', `export const Button = (${PROPS}) => String(size);`],
    ['memo', `${react} export const Button = memo((${PROPS}) => <b />);`],
    [
      'forwardRef in memo',
      `${react} const Inner = forwardRef<never, { size: number }>((props, ref) => <b />);
       export const Button = React.memo(Inner);`,
    ],
    [
      'a class',
      `${react} export class Button extends React.Component<{ size: number }> { render() { return <b />; } }`,
    ],
    ['a renamed export', `const Own = (${PROPS}) => <b />; export { Own as Button };`],
    ['satisfies', `export const Button = ((${PROPS}) => <b />) satisfies unknown;`],
    [
      'Object.assign',
      `const Root = (${PROPS}) => <b />; export const Button = Object.assign(Root, { a: 1 });`,
    ],
  ])('in %s', async (_name, source) => {
    expect(await readProps({ 'button.tsx': source })).toEqual(['size']);
  });

  test.each([
    ['a default import', `import B from './main'; export default { component: B };`],
    ['a namespace', `import * as ui from './index'; export default { component: ui.Button };`],
    ['`export * as`', `import { all } from './index'; export default { component: all.Button };`],
    ['an assigned member', `import { Menu } from './menu'; export default { component: Menu.A };`],
    ['a merged member', `import { Menu } from './menu'; export default { component: Menu.B };`],
    ['a member in place', `import { Map } from './menu'; export default { component: Map.C };`],
    ['a local component', `const Own = (${PROPS}) => <b />; export default { component: Own };`],
    [
      'a factory',
      `import { Button } from './index'; import preview from './preview';
       const meta = preview.meta({ component: Button as never }); export const A = meta.story();`,
    ],
  ])('through %s', async (_name, story) => {
    const files = {
      'a.stories.tsx': story,
      'button.tsx': BUTTON,
      'index.ts': `export * from './index'; export * from './button.js'; export * as all from './button';`,
      'main.tsx': `export default function (${PROPS}) { return <b />; }`,
      'menu.tsx': `import { Button } from './button';
        export const Menu = Object.assign(() => <i />, { B: Button });
        Menu.A = Button;
        export const Map = { C: (${PROPS}) => <b /> };`,
    };
    expect(await readProps(files)).toEqual(['size']);
  });

  test('and its subcomponents, and reads no other', async () => {
    const { read, jobs } = await createService(
      writeFiles({
        'a.stories.tsx': `import { Button, Icon, Other } from './button';
          export default { component: Button, subcomponents: { 'An icon': Icon } };`,
        'button.tsx': `${BUTTON} export const Icon = (p: { glyph: string }) => <i />, Other = () => <u />;`,
      }),
    );
    expect(names((await read()).subcomponents['An icon'])).toEqual(['glyph']);
    expect(jobs.map(({ definition }) => definition.name).sort()).toEqual(['Button', 'Icon']);
  });

  test.each([
    ['a name that is defined by itself', 'const a = a.b; export default { component: a };'],
    ['a missing file', `import { A } from './none'; export default { component: A };`],
    ['a package', `import { A } from 'lib'; export default { component: A };`],
    ['a tag name', `export default { component: 'button' };`],
    ['a syntax error', 'export default {'],
  ])('or ends with none, for %s', async (_name, story) => {
    const files = {
      'a.stories.tsx': story,
      'node_modules/lib/package.json': '{ "main": "index.tsx" }',
      'node_modules/lib/index.tsx': BUTTON.replace('Button', 'A'),
    };
    expect(await readProps(files)).toEqual([]);
  });
});

const EXTENDING = `import type { Base } from '@/base'; import type { More } from 'more';
  interface Props extends Base, More { own: string }
  export const Button = (props: Props) => <b />;`;

test('follows types through the `paths` of a referenced tsconfig, and through an alias', async () => {
  const root = writeFiles({
    'a.stories.tsx': STORY.replace('./button', '@/button'),
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'babel.config.json': '{ "presets": ["not-installed"] }',
    'src/button.tsx': EXTENDING,
    'src/base.ts': `import type { Deep } from '@/deep'; export const same = <T>(value: T) => value;
      export interface Base extends Deep { base: 1 }`,
    'src/deep.d.ts': 'export interface Deep { deep: 1 }',
    'lib/more.ts': 'export type More = { more: 1 };',
  });
  const { read } = await createService(root, { alias: { more: `${root}/lib/more.ts` } });
  expect(names((await read()).component).sort()).toEqual(['base', 'deep', 'more', 'own']);
});

describe('the cache', () => {
  const files = {
    'a.stories.tsx': STORY,
    'button.tsx': `import type { Props } from './types'; export const Button = (p: Props) => <b />;`,
  };

  test('outlives the process, and holds until an imported file changes', async () => {
    const root = writeFiles({ ...files, 'types.ts': 'export type Props = { a: 1 }' });
    await (await createService(root)).read();
    const { read, jobs } = await createService(root);
    writeFileSync(`${root}/types.ts`, 'export type Props = { a: 1 }');
    expect([names((await read()).component), jobs.length]).toEqual([['a'], 0]);
    writeFileSync(`${root}/types.ts`, 'export type Props = { b: 1 }');
    expect([names((await read()).component), jobs.length]).toEqual([['b'], 1]);
  });

  test('notices a missing file that has come', async () => {
    const root = writeFiles(files);
    const { read } = await createService(root);
    expect(names((await read()).component)).toEqual([]);
    writeFileSync(`${root}/types.ts`, 'export type Props = { a: 1 }');
    expect(names((await read()).component)).toEqual(['a']);
  });
});

test('reads nothing with `reactDocgen: false`', async () => {
  const typescript = { reactDocgen: false };
  expect(await readProps({ 'button.tsx': BUTTON }, { typescript })).toEqual([]);
});

describe('react-docgen-typescript', () => {
  const reactDocgen = 'react-docgen-typescript';
  function createProject() {
    const root = writeFiles({
      'a.stories.tsx': STORY,
      'tsconfig.json': '{ "compilerOptions": { "strict": true, "lib": ["es5"], "types": [] } }',
      'node_modules/lib/index.d.ts': 'export interface Foreign { foreign: 1 }',
      'types.ts': `export enum Tone { A = 'a', B = 'b' } export interface All {
        /** How it feels.
         * @deprecated Use mood. */
        tone?: Tone; no: 1 }`,
      'button.tsx': `import type { All } from './types'; import type { Foreign } from 'lib';
        const Other = () => null; Other.displayName = 'Other';
        export const Button = (props: Omit<All, 'no'> & Foreign) => null;`,
    });
    // Where pnpm puts it: beside the package that asks for it, and out of the project's sight.
    const hidden = `${root}/node_modules/@storybook/react/node_modules`;
    mkdirSync(hidden, { recursive: true });
    writeFileSync(`${hidden}/../package.json`, '{}');
    cpSync(`node_modules/${reactDocgen}`, `${hidden}/${reactDocgen}`, { recursive: true });
    symlinkSync(OLDER_TYPESCRIPT, `${root}/node_modules/typescript`, 'junction');
    return root;
  }

  test('computes types, leaves out those of packages, and follows edits', async () => {
    const root = createProject();
    const { read } = await createService(root, { typescript: { reactDocgen } });
    const { component } = await read();
    expect([component.displayName, names(component)]).toEqual(['Button', ['tone']]);
    expect(component.props.tone.type.value.map(({ value }) => value)).toEqual(['"a"', '"b"']);
    expect(component.props.tone.description).toBe('How it feels.\n@deprecated Use mood.');
    expect(JSON.stringify(component)).not.toContain('types.ts');
    writeFileSync(`${root}/types.ts`, 'export interface All { next: 1 }');
    expect(names((await read()).component)).toEqual(['next']);
  });

  test("reads a package's component that the project gives a name of its own", async () => {
    const root = createProject();
    writeFileSync(
      `${root}/node_modules/lib/index.d.ts`,
      'export const Root: (props: { value?: string }) => null;',
    );
    writeFileSync(`${root}/button.tsx`, `import * as L from 'lib'; export const Button = L.Root;`);
    const { read } = await createService(root, { typescript: { reactDocgen } });
    expect(names((await read()).component)).toEqual(['value']);
  });

  test.each([
    [undefined, []],
    [{ exclude: [] }, ['size']],
  ])('with the options %o, finds %o in a story file', async (options, expected) => {
    const root = createProject();
    const story = `const Own = (${PROPS}) => null; export default { component: Own };`;
    writeFileSync(`${root}/a.stories.tsx`, story);
    const typescript = { reactDocgen, reactDocgenTypescriptOptions: options };
    const { read } = await createService(root, { typescript });
    expect(names((await read()).component)).toEqual(expected);
  });

  test('lists options as they are written, whatever TypeScript met first', async () => {
    const root = createProject();
    writeFileSync(
      `${root}/types.ts`,
      `export type Side = ('right' | 'left') | 'auto'; export enum Tone { Z = 'z', A = 'a' }`,
    );
    writeFileSync(
      `${root}/button.tsx`,
      `import type { Side, Tone } from './types';
       declare const heights: { h10: 0; h9: 0; 'h1-wide': 0; h1: 0 };
       interface Props {
         first: 'auto' | 'left' | 'right' | 1 | -1;
         side?: Side | 'none';
         step: -1 | 1;
         tone: Tone;
         height: keyof typeof heights;
       }
       export const Button = (props: Props) => null;`,
    );
    const { props } = (await (await createService(root, { typescript: { reactDocgen } })).read())
      .component;
    const options = ['side', 'step', 'tone', 'height'].map((name) =>
      props[name].type.value.map(({ value }) => JSON.parse(value)),
    );
    expect(options).toEqual([
      ['right', 'left', 'auto', 'none'],
      [-1, 1],
      ['z', 'a'],
      ['h1', 'h1-wide', 'h9', 'h10'],
    ]);
  });

  test.each([
    [{ propFilter: ({ parent }) => parent.name === 'Foreign' }, ['foreign']],
    [{ propFilter: { skipPropsWithName: ['foreign'] } }, ['tone']],
    [{ exclude: ['**/button.tsx'] }, []],
  ])('takes the options %o', async (reactDocgenTypescriptOptions, expected) => {
    const typescript = { reactDocgen, reactDocgenTypescriptOptions };
    const { read } = await createService(createProject(), { typescript });
    expect(names((await read()).component)).toEqual(expected);
  });

  test.each([
    [{}, 'Install it with: npm install --save-dev react-docgen-typescript typescript@5'],
    [
      { 'node_modules/typescript/package.json': '{ "version": "7.0.0" }' },
      'needs TypeScript 6 or earlier, but this project has 7.0.0',
    ],
  ])('says once what it lacks, and makes do with react-docgen', async (more, message) => {
    const root = writeFiles({ 'a.stories.tsx': STORY, 'button.tsx': BUTTON, ...more });
    const { read, warnings } = await createService(root, { typescript: { reactDocgen } });
    await read();
    expect(names((await read()).component)).toEqual(['size']);
    expect(warnings).toEqual([expect.stringContaining(message)]);
  });
});
