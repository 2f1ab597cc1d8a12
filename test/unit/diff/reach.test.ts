import { parseAst } from 'vite';
import { describe, expect, test } from 'vitest';
import { createDefineReader } from '../../../features/diff/site/record/create-define-reader.ts';
import { findScopedNames } from '../../../features/diff/site/record/find-scoped-names.ts';
import { outlineModule } from '../../../features/diff/site/record/outline-module.ts';
import { removeScopedRules } from '../../../features/diff/site/record/remove-scoped-rules.ts';
import { findDeclarations } from '../../../features/diff/site/styles/find-declarations.ts';
import { takeChanged } from '../../../hosts/vitest/node/changed/take-changed.ts';
import { readsPropTypes } from '../../../hosts/workbench/node/build/diff-site/uses-prop-types.ts';

describe('what runs when a module loads', () => {
  const IMPORTS = `import React, { memo } from 'react'; import styled from 'styled-components';
    import { Other, wrap } from './other.js';`;
  const outline = (source: string) =>
    outlineModule(IMPORTS + source, parseAst(IMPORTS + source).body);

  test.each([
    'export function A() { return EDIT; }',
    'export default class extends Other { render() { return EDIT; } }',
    'export const A = memo(React.forwardRef(() => EDIT));',
    'export const A = styled(Other).attrs({ id: "EDIT" })`color: EDIT;`;',
    'export const A = () => 1; A.Item = () => EDIT;',
    'const B = () => 1; export const A = Object.assign(B, { Item: () => EDIT });',
    'export const A = { sizes: ["EDIT"] };',
  ])('is not the edit in %s', (source) => {
    const { eager, declarations } = outline(source);
    expect(eager).not.toContain('EDIT');
    expect([...declarations.values()].join()).toContain('EDIT');
  });

  test.each([
    'export const A = wrap(() => EDIT);',
    'export const A = (() => EDIT)();',
    'export const A = Other["EDIT"].size;',
    'export const A = { get size() { return EDIT; } };',
    'export class A { static size = EDIT(); }',
    'Other.Item = () => EDIT;',
    'const B = Other; B.Item = () => EDIT;',
    'export const A = Object.assign(Other, { Item: () => EDIT });',
    'export const { a = EDIT() } = {};',
    '"EDIT";',
  ])('is the edit in %s', (source) => {
    expect(outline(source).active).toContain('EDIT');
  });
});

describe('the rules of a CSS module that a page without its classes still has', () => {
  const names = new Set(['a_x1', 'spin_x1']);
  test.each([
    '.a_x1 { top: 7px }',
    'html.dark .a_x1:not(.b) > b, .a_x1::after { content: "}"; top: 7px }',
    '@layer kit { @media print { .a_x1 { b { top: 7px } } } }',
    '@keyframes spin_x1 { to { top: 7px } }',
  ])('leave out %s', (css) => expect(removeScopedRules(css, names)).not.toContain('7px'));

  test.each([
    '.a_x1, b { top: 7px }',
    ':not(.a_x1) { top: 7px }',
    '[title=".a_x1"] { top: 7px }',
    '/* .a_x1 */ b { top: 7px }',
    '.a_x1 { :not(&) { top: 7px } }',
    '.a_x1 { background: url(a{.png) } b { top: 7px }',
    '@media print { .a_x1 { top: 0 } :root { --gap: 7px } }',
    '@font-face { size-adjust: 7px }',
  ])('keep %s', (css) => expect(removeScopedRules(css, names)).toContain('7px'));

  test('a name is its own only if no other code can spell it', () => {
    const scripts = new Map([
      ['hashed', 'export const root = "_root_1a2b3_1";'],
      ['prefixed', 'export const root = "shop-root";'],
      ['plain', 'export const wide = "wide";'],
    ]);
    const found = findScopedNames(scripts, ['const name = "shop-" + part;']);
    expect([...found.values()].map((each) => [...each])).toEqual([['_root_1a2b3_1'], [], []]);
  });
});

test.each([
  ['import.meta.env.VITE_A', true],
  ['const { VITE_A } = import.meta.env;', true],
  ['import.meta.env["VITE_A"]', true],
  ['import.meta.env.VITE_AB', false],
])('whether %s reads a variable', (code, reads) => {
  const read = createDefineReader({ env: { VITE_A: 'first', VITE_AB: 'second' } });
  expect(read(code).includes('first')).toBe(reads);
});

test('a declaration with no map is found only where it alone is written', () => {
  const split = (css: string) => css.split(/(?<=[{};])/);
  const source = split('.a { top: 0.5px; } .b { left: 0; } .b { left: 0; } @theme { --gap: 1px; }');
  const compiled = split('.a { top: .5px; left: 0; } .b { left: 0; } :root { --gap: 1px; }');
  const found = findDeclarations(compiled, new Map([['a.css', source]]));
  expect(found.flatMap((origin, at) => (origin ? [[at, origin.line]] : []))).toEqual([
    [1, 1],
    [8, 10],
  ]);
});

test.each([
  ["actions: { argTypesRegex: '^on' }", true],
  ['render: (args, { argTypes }) => list(argTypes)', true],
  ['render: (args, context) => context.argTypes.size.options', true],
  ['export default { argTypes: { size: { control: false } } };', false],
  ['export const B = { argTypes: { ...A.argTypes } };', false],
])('whether %s needs prop types', (code, needs) => expect(readsPropTypes(code)).toBe(needs));

test.each([
  ['button', undefined, 'button'],
  ['button --changed', 'HEAD', 'button'],
  ['--changed --bail 1', 'HEAD', '--bail 1'],
  ['--changed HEAD~1 button', 'HEAD~1', 'button'],
  ['--changed=main', 'main', ''],
  ['--changed=false', undefined, ''],
])('the base in "test %s"', (args, base, rest) => {
  const taken = takeChanged(args.split(' '));
  expect([taken.base, taken.rest.join(' ')]).toEqual([base, rest]);
});
