// @vitest-environment node
import { describe, expect, test, vi } from 'vitest';
import { addActionArgs } from '../../../addons/actions/preview/add-action-args.ts';
import { readSyntax } from '../../../frameworks/react/node/docgen/read-syntax.ts';
import { prepareEntry } from '../../../stories/page/prepare-entry.ts';
import { setDocgen } from '../../../stories/prop-types/component-docgen.ts';
import { extractArgTypes } from '../../../stories/prop-types/extract-arg-types.ts';
import { extractDescription } from '../../../stories/prop-types/extract-description.ts';
import { writeFiles } from '../workbench/write-files.ts';

function compile(source, fileName = 'a.tsx') {
  const file = `${writeFiles({ [fileName]: source })}/${fileName}`;
  const component = () => null;
  const definition = { file, name: 'A', members: [] };
  setDocgen(component, readSyntax({ definition, imports: [] }).docgen);
  return component;
}
const withProps = (props) => compile(`const A = (props: { ${props} }) => <b />;`);

function prepare(meta, story = {}, project = {}) {
  const entry = { id: 'a--b', name: 'B', title: 'A', exportName: 'B' };
  const all = { render: (_args) => null, argsEnhancers: [addActionArgs], ...project };
  return prepareEntry(entry, { default: meta, B: story }, all).info;
}
const controlsOf = ({ argTypes }) =>
  Object.fromEntries(Object.entries(argTypes).map(([name, row]) => [name, row.control?.type]));

test('a prop has its type, default, description and tags', () => {
  const component = compile(`
    type Small = 'xs' | 's';
    interface Props {
      /**
       * How large. Mail a@b.c
       * @deprecated Use \`scale\`.
       */
      size?: Small | 'm';
      /**
       * @param {string} id - Which one.
       * @returns Whether it went.
       */
      onPick(id: string): boolean;
      /** @ignore */
      secret: string;
      /** @default 3 */
      count?: number;
    }
    /** A **button**. */
    export const A = ({ size = 'm' }: Props) => <b />;`);
  const { size, count, ...rest } = prepare({ component }).argTypes;
  expect(size).toEqual({
    name: 'size',
    description: 'How large. Mail a@b.c',
    type: { name: 'enum', value: ['xs', 's', 'm'], required: false, raw: "Small | 'm'" },
    control: { type: 'radio' },
    options: ['xs', 's', 'm'],
    table: {
      type: { summary: "'xs' | 's' | 'm'" },
      defaultValue: { summary: "'m'" },
      jsDocTags: { deprecated: 'Use `scale`.' },
    },
  });
  expect(count.table.defaultValue).toEqual({ summary: '3' });
  expect(rest).not.toHaveProperty('secret');
  expect(extractDescription(component)).toBe('A **button**.');
});

test('a callback has its parameters and no control', () => {
  const component = withProps(`
    /**
     * @param {string} id - Which one.
     * @returns Whether it went.
     */
    onPick: (id: string) => boolean`);
  const { control, type, table } = prepare({ component }).argTypes.onPick;
  expect([control, type.name, type.required]).toEqual([undefined, 'function', true]);
  expect(table.jsDocTags).toEqual({
    params: [{ name: 'id', description: 'Which one.' }],
    returns: { description: 'Whether it went.' },
  });
});

test.each([
  ['string', 'text', undefined],
  ['number', 'number', undefined],
  ['boolean', 'boolean', undefined],
  ['string[]', 'object', undefined],
  ['{ b: string }', 'object', undefined],
  ['string | number', 'text', undefined],
  ["1 | '2' | null | undefined", 'radio', [1, '2', null]],
  ["false | 'mixed'", 'radio', [false, 'mixed']],
  ['1 | 2 | 3 | 4 | 5 | 6', 'select', [1, 2, 3, 4, 5, 6]],
])('the type %s gets the control %s', (type, control, options) => {
  const { a } = prepare({ component: withProps(`a: ${type}`) }).argTypes;
  expect([a.control.type, a.options]).toEqual([control, options]);
});

test('PropTypes give types too', () => {
  const source = `import T from 'prop-types';
    export function A({ plain = 'x' }) { return <b />; }
    A.propTypes = {
      on: T.bool.isRequired, size: T.oneOf(['s', 2]), some: T.oneOf(list()), onGo: T.func,
      items: T.arrayOf(T.shape({ id: T.number })),
    };`;
  const info = prepare({ component: compile(source, 'a.js'), args: { plain: 'y' } });
  expect(controlsOf(info)).toEqual({
    on: 'boolean',
    size: 'radio',
    some: 'object',
    onGo: undefined,
    items: 'object',
    plain: 'text',
  });
  expect(info.argTypes.size.options).toEqual(['s', 2]);
  expect(info.argTypes.items.table.type.summary).toBe('{ id: number }[]');
});

describe('a `__docgenInfo` that the component came with', () => {
  const size = {
    type: { name: 'enum', value: [{ value: '"s"' }, { value: 'undefined' }] },
    defaultValue: { value: 's' },
  };

  test('stays, also inside memo', () => {
    const memo = { $$typeof: Symbol(), type: { __docgenInfo: { props: { size } } } };
    setDocgen(memo, { props: { other: {} } });
    expect(extractArgTypes(memo)).toMatchObject({
      size: { type: { value: ['s'] }, table: { defaultValue: { summary: '"s"' } } },
    });
  });

  test('leaves the controls from args where it is malformed', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const component = { __docgenInfo: { props: { a: { description: 1 } } } };
    expect(controlsOf(prepare({ component, args: { a: 1 } }))).toEqual({ a: 'number' });
    expect(warn.mock.calls.join()).toContain('the props of the component in "A"');
    warn.mockRestore();
  });
});

test('args give types, without running a getter or following a cycle', () => {
  const loop = {
    get thrown() {
      throw new Error('A getter ran.');
    },
  };
  loop.self = loop;
  const info = prepare({ args: { a: 'x', b: [1], c: null, d() {}, loop } });
  expect(controlsOf(info)).toEqual({
    a: 'text',
    b: 'object',
    c: 'object',
    d: undefined,
    loop: 'object',
  });
  expect(info.argTypes.b.type).toEqual({ name: 'array', value: { name: 'number' } });
  expect(info.argTypes.a.type.isGuess).toBe(true);
});

test('what is written wins, level by level', () => {
  const component = withProps("/** Read */ a: 'x' | 'y'; b: number; c: string; d: string");
  const { argTypes } = prepare(
    {
      component,
      argTypes: { a: { control: 'select' }, b: { control: { max: 9 } }, c: { control: false } },
    },
    { argTypes: { a: { description: 'Written' }, b: { control: 'range' }, d: { type: 'number' } } },
  );
  expect(argTypes).toMatchObject({
    a: { control: { type: 'select' }, options: ['x', 'y'], description: 'Written' },
    b: { control: { type: 'range', max: 9 } },
    c: { control: { disable: true } },
    d: { control: { type: 'number' }, type: { name: 'number', required: true } },
  });
});

test('matchers choose color for a string, and date for any type, as in Storybook', () => {
  const parameters = { controls: { matchers: { color: /color$/gi, date: /date$/i } } };
  const args = { color: '', bgColor: '', hasColor: true, startDate: 1, filterDate() {} };
  expect(controlsOf(prepare({ args, parameters }))).toEqual({
    color: 'color',
    bgColor: 'color',
    hasColor: 'boolean',
    startDate: 'date',
    filterDate: 'date',
  });
});

test('`include` and `exclude` take rows away, but not their effect', () => {
  const { argTypes } = prepare({
    args: { aa: 1, ab: 1, b: 1, c: 1 },
    argTypes: { c: { mapping: { 1: 'one' } } },
    parameters: { controls: { include: /^a/, exclude: ['ab'] } },
  });
  expect(Object.keys(argTypes)).toEqual(['aa', 'c']);
  expect(argTypes.c).toMatchObject({ mapping: { 1: 'one' }, table: { disable: true } });
});

test('a story that takes no args has no inferred control', () => {
  const info = prepare({ component: withProps('a: string') }, { render: () => null });
  expect(controlsOf(info)).toEqual({ a: undefined });
});

test("`argTypesRegex` and the project's enhancers see the props", () => {
  const argTypesEnhancers = [({ argTypes: { a: _a, ...rest } }) => rest];
  const { initialArgs, argTypes } = prepare(
    { component: withProps('onGo?: () => void; a: 1') },
    { parameters: { actions: { argTypesRegex: '^on[A-Z]' } } },
    { argTypesEnhancers },
  );
  expect([initialArgs.onGo.implicit, Object.keys(argTypes)]).toEqual([true, ['onGo']]);
});
