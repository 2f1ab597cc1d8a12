import { expect, test } from 'vitest';
import { splitUnion } from '../../../addons/args-table/split-union.ts';
import { parseJsonText, toJsonText } from '../../../addons/args-table/values/json-text.ts';
import { StandIns } from '../../../addons/args-table/values/stand-ins.ts';

/** The value after a user has changed its JSON text. */
function edit(value, change: (text: string) => string) {
  const standIns = new StandIns();
  return standIns.toValue(parseJsonText(change(toJsonText(standIns.toData(value)))), value);
}

const Star = () => null;

test.each([
  ['‹function Star›', Star],
  ['‹element Star›', <Star key="a" />],
  ['‹element b›', <b key="b" />],
  ['‹Map›', new Map([[1, 2]])],
  ['‹URL›', new URL('https://example.com')],
  ['‹RegExp›', /a/g],
  ['‹NaN›', Number.NaN],
  ['‹undefined›', undefined],
  ['‹7n›', 7n],
  ['‹Symbol(a)›', Symbol('a')],
  ['‹Date›', new Date(Number.NaN)],
  ['‹date 1970-01-01T00:00:00.000Z›', new Date(0)],
  [
    '‹Object›',
    {
      get broken() {
        throw new Error('no');
      },
    },
  ],
  ['‹Array›', new Array(10_001).fill(0)],
])('%s outlives an edit of the key beside it', (text, kept) => {
  const after = edit({ label: 'old', kept }, (json) => {
    expect(json).toBe(`{"label":"old","kept":"${text}"}`);
    return json.replace('old', 'new');
  });
  expect(Object.keys(after)).toEqual(['label', 'kept']);
  expect([after.label, Object.is(after.kept, kept)]).toEqual(['new', true]);
});

test('functions of one name follow their items, also through a cut and a later paste', () => {
  const items = [{ run: () => 1 }, { run: () => 2 }];
  const standIns = new StandIns();
  const [first, second] = standIns.toData(items);
  const cut = standIns.toValue([second], items);
  const pasted = standIns.toValue([second, first], cut);
  expect(pasted.map(({ run }) => run())).toEqual([2, 1]);
});

test('a cycle leads to the edited object, and the old one is left as it was', () => {
  const tree = { name: 'old', children: [], style: { wide: true } };
  tree.children.push({ parent: tree });
  const after = edit(tree, (json) => json.replace('old', 'new'));
  expect(after.children[0].parent).toBe(after);
  expect(after.style).toBe(tree.style);
  expect([after.name, tree.name]).toEqual(['new', 'old']);
});

test('what is too deep to show is kept whole', () => {
  let deep = { end: Star };
  for (let level = 0; level < 30; level++) deep = { deep };
  const after = edit({ n: 1, deep }, (json) => json.replace(':1,', ':2,'));
  expect(after).toEqual({ n: 2, deep });
});

test('a date can be edited, and a wrong one is an error', () => {
  const value = { at: new Date(0) };
  expect(edit(value, (json) => json.replace('1970', '1971')).at).toEqual(new Date('1971-01-01'));
  expect(() => edit(value, (json) => json.replace('-01-', '-13-'))).toThrow('is not a date');
});

test('a key named __proto__ is a key like any other', () => {
  const after = edit({}, () => '{"__proto__":{"a":1}}');
  expect([Object.keys(after), after.a]).toEqual([['__proto__'], undefined]);
});

test.each([
  ["'a|b' | 'c'", ["'a|b'", "'c'"]],
  ['Array<1 | 2> | { a: 1 | 2 } | null', ['Array<1 | 2>', '{ a: 1 | 2 }', 'null']],
  ['((a: 1 | 2) => void) | undefined', ['((a: 1 | 2) => void)', 'undefined']],
  ['() => string | null', ['() => string | null']],
  ['| 1\n| 2', ['1', '2']],
])('the members of %s', (type, members) => {
  expect(splitUnion(type)).toEqual(members);
});
