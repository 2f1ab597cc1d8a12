// @vitest-environment node
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import * as vite from 'vite';
import { expect, test } from 'vitest';
import { findPlainProps } from '../../../frameworks/react/node/docgen/computed/find-plain-props.ts';
import { readModule } from '../../../server/source/source-module.ts';
import { extractArgTypes } from '../../../stories/prop-types/extract-arg-types.ts';
import { writeFiles } from '../workbench/write-files.ts';
import { createService } from './create-service.ts';

const NATIVE_TYPESCRIPT = realpathSync('node_modules/typescript');

const PLAIN = [
  'export const A = () => null;',
  `/** Starts an action.\n * @summary A button */
  export function A({ title, rows = 3, on = true, tone = 'z', ...rest }: {
    /** The heading,\n     * on two lines.\n     *\n     * @deprecated Use a label. */
    title: string; rows?: number; on?: boolean; tone?: 'z' | 'a'; 'aria-label'?: string }) { return null; }`,
  `type Size = 3 | 1 | 2;
  type Props = { size: Size; readonly items: string[]; flags?: boolean[]; onPick?: (at: Date) => void };
  export const A = (props: Props) => { const { size } = props; return null; };`,
  `import type { ReactNode } from 'react';
  export interface Props { /** @default none */ children?: ReactNode }
  export const A = function (props: Props) { return null; };`,
];

const P = 'interface P { a: string }';
const NOT_PLAIN = [
  `import type { P } from './p'; export const A = (props: P) => null;`,
  `${P} interface Q extends P {} export const A = (props: Q) => null;`,
  `${P} interface P { b: string } export const A = (props: P) => null;`,
  `${P} export const A = (props: Partial<P>) => null;`,
  `${P} export const A = (props: P & { b: string }) => null;`,
  `${P} export const A = memo((props: P) => null);`,
  `${P} export const A: Styled = (props: P) => null;`,
  `${P} export const A = ((props: P) => null) as Other;`,
  `${P} export const A = <T,>(props: P) => null;`,
  `${P} export const A = (props?: P) => null;`,
  `${P} export function A(props: { b: string }): null; export function A(props: P) { return null; }`,
  `${P} export const A = ({ a = DEFAULT }: P) => null;`,
  `${P} export const A = (props: P) => { const { a = 'x' } = props; return null; };`,
  `${P} export class A extends Component<P> {}`,
  'type P<T = string> = { a: string }; export const A = (props: P) => null;',
  'export const A = ({ a = 1 }) => null;',
  'export const A = (props: { /**Tight*/ a: string }) => null;',
  'export const A = (props: { onPick(): void }) => null;',
  'export const A = (props: { [KEY]: string }) => null;',
  'export const A = (props: { a: string | undefined }) => null;',
  `export const A = (props: { a: 'x' | 'x' }) => null;`,
  'export const A = (props: { a: { b: string } }) => null;',
  'enum E { X } export const A = (props: { a: E }) => null;',
  `import type { ReactNode } from './own'; export const A = (props: { a: ReactNode }) => null;`,
];

const isPlain = async (tool, code) =>
  !!findPlainProps(await readModule(tool, 'a.tsx', code), { name: 'A', members: [] });

test.each([
  ["Vite's parser", vite],
  ['Babel', {}],
])('with %s, props are plain only if their file spells them out', async (_name, tool) => {
  for (const code of PLAIN) expect(await isPlain(tool, code), code).toBe(true);
  for (const code of NOT_PLAIN) expect(await isPlain(tool, code), code).toBe(false);
});

function createProject(typescript, files = {}) {
  const imports = PLAIN.map((_, at) => `import { A as A${at} } from './src/a${at}';`);
  const compilerOptions = { strict: true, lib: ['es5'], types: [], moduleResolution: 'bundler' };
  const root = writeFiles({
    'a.stories.tsx': `${imports.join('')} export default { subcomponents: { ${PLAIN.map((_, at) => `A${at}`)} } };`,
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    ...Object.fromEntries(PLAIN.map((code, at) => [`src/a${at}.tsx`, code])),
    ...files,
  });
  mkdirSync(`${root}/node_modules/@types`, { recursive: true });
  symlinkSync(typescript, `${root}/node_modules/typescript`, 'junction');
  symlinkSync(
    realpathSync('node_modules/@types/react'),
    `${root}/node_modules/@types/react`,
    'junction',
  );
  return root;
}

async function readRows(root, options) {
  const { read, warnings } = await createService(root, options);
  const { subcomponents } = await read();
  expect(warnings).toEqual([]);
  return Object.values(subcomponents).map((docgen) => ({
    description: docgen.description,
    rows: Object.entries(extractArgTypes({ __docgenInfo: docgen })),
  }));
}

test('plain props have the rows that TypeScript gives, and it does not start', {
  timeout: 60_000,
}, async () => {
  const failing = writeFiles({
    'package.json': '{ "version": "5.9.0" }',
    'index.js': 'throw new Error("It was started.")',
  });
  const computation = { findPlainProps: undefined };
  const computed = await readRows(createProject(NATIVE_TYPESCRIPT), { computation });
  expect(computed.map(({ rows }) => rows.length)).toEqual([0, 5, 4, 1]);
  expect(await readRows(createProject(failing))).toEqual(computed);
});

test('another file can still add to an exported interface', { timeout: 60_000 }, async () => {
  const root = createProject(NATIVE_TYPESCRIPT, {
    'src/theme.ts': `export {};\ndeclare module './a3' { interface Props { added: string } }`,
  });
  const { rows } = (await readRows(root)).at(-1);
  expect(rows.map(([name]) => name)).toEqual(['children', 'added']);
});
