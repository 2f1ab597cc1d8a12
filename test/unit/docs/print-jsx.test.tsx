// biome-ignore-all lint/correctness/useJsxKeyInIterable: these lists are tables of cases.
import { createContext, forwardRef, memo, Suspense } from 'react';
import { expect, test, vi } from 'vitest';
import { dedent } from '../../../addons/docs/source/dedent.ts';
import { printSource as printJsx } from '../../../frameworks/react/print-source.ts';
import { NAMES_GLOBAL } from '../../../stories/protocol/written-names.ts';

const Card = (_props: object) => null;
const Memo = memo(
  forwardRef(function Field() {
    return null;
  }),
);
const Nameless = forwardRef(() => null);
const Theme = Object.assign(createContext(0), { displayName: 'Theme' });
const cycle: { self?: object } = {};
cycle.self = cycle;

test.each([
  [
    <Card a="x" b={1} c d={false} e={undefined} f={null} />,
    '<Card a="x" b={1} c d={false} f={null} />',
  ],
  [<Card say={'"hi"'} on={() => 1} as={Card} />, `<Card say={'"hi"'} on={() => {}} as={Card} />`],
  [
    <Card v={{ 'a-b': [1, "it's"], at: new Date(0) }} />,
    `<Card v={{ 'a-b': [1, 'it\\'s'], at: new Date('1970-01-01T00:00:00.000Z') }} />`,
  ],
  [<Card icon={<Memo />} v={new Set([1])} />, '<Card icon={<Field />} v={new Set([1])} />'],
  [<Card v={cycle} />, '<Card v={{ self: { /* … */ } }} />'],
  [
    <p>
      {2} items{false}, <b>{'<new>'}</b>
    </p>,
    "<p>2 items, <b>{'<new>'}</b></p>",
  ],
  [
    <>
      <Card />
      {[<Memo key="a" />]}
    </>,
    '<>\n  <Card />\n  <Field />\n</>',
  ],
  [
    <Suspense>
      <Theme.Provider value={1} />
    </Suspense>,
    '<Suspense>\n  <Theme.Provider value={1} />\n</Suspense>',
  ],
  [
    <p>
      {'word '.repeat(16)}
      <b>end</b>
    </p>,
    `<p>\n  ${'word '.repeat(16).trim()}{' '}\n  <b>end</b>\n</p>`,
  ],
])('prints case %#', (element, printed) => {
  expect(printJsx(element)).toBe(printed);
});

test('names a nameless component after its story file', () => {
  expect(printJsx(<Nameless />, { component: Nameless, title: 'Kit/Text field' })).toBe(
    '<Textfield />',
  );
  expect(printJsx(<Nameless />, { subcomponents: { Item: Nameless } })).toBe('<Item />');
});

test('cuts a huge or endless value short', () => {
  const deep = Array.from({ length: 5000 }).reduce((inner) => ({ inner }), {});
  expect(printJsx(<Card v={deep} />).match(/inner/g)).toHaveLength(30);
  expect(printJsx(<Card v={Array(100_000).fill(7)} />).match(/7/g)).toHaveLength(5000);
});

test('dedent keeps the shape of code', () => {
  expect(dedent('\n    a {\n\n      b\n    }\n  ')).toBe('a {\n\n  b\n}');
});

test('a component has the name that its story file writes', () => {
  const Item = Object.assign(() => null, { displayName: 'Menu.Item' });
  const names = {
    Broken: () => JSON.parse(''),
    'Shelf.Slot': () => Card,
    Field: () => Nameless,
    MenuItem: () => Item,
    Component: () => Memo,
  };
  vi.stubGlobal(NAMES_GLOBAL, { './a.tsx': names });
  const print = (element) => printJsx(element, { parameters: { fileName: './a.tsx' } });
  expect([<Card as={Nameless} of={Card} />, <Item />, <Memo />].map(print)).toEqual([
    '<Shelf.Slot as={Field} of={Shelf.Slot} />',
    '<Menu.Item />',
    '<Field />',
  ]);
  vi.unstubAllGlobals();
});
