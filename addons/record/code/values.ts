/** The arguments of a call, as code to compare them with. */
import { type Expression, type Literal, literal, method, name } from './expression.ts';
import { printExpression } from './print-expression.ts';

const MAX_ASSERTED_VALUES = 40;
const MAX_ASSERTED_TEXT = 200;

const ANYTHING = method(name('expect'), 'anything');

/** The constructors that `expect.any` may be given. */
export const TYPES = { String, Number, Date, Array, Object };

const anyOf = (type: keyof typeof TYPES) => method(name('expect'), 'any', name(type));

/** Its fields, if they are all there is to it. An event, a node or an instance has more. */
function listFields(value: object): [string, unknown][] | undefined {
  if (Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  if (['$$typeof', 'nativeEvent', 'preventDefault'].some((key) => key in value)) return undefined;
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value));
  const isData =
    !Object.getOwnPropertySymbols(value).length &&
    fields.every(([key, { get, enumerable }]) => !get && enumerable && key !== '__proto__');
  return isData ? fields.map(([key, field]) => [key, field.value]) : undefined;
}

function describe(value: unknown, budget: { left: number }): Expression {
  if (--budget.left < 0) return ANYTHING;
  if (typeof value === 'string' && value.length > MAX_ASSERTED_TEXT) return anyOf('String');
  if (value == null || ['string', 'number', 'boolean'].includes(typeof value))
    return literal(value as Literal);
  if (typeof value !== 'object') return ANYTHING;
  // Its time depends on the clock or the time zone.
  if (value instanceof Date) return anyOf('Date');
  if (Array.isArray(value)) {
    const items = Array.from(value.slice(0, MAX_ASSERTED_VALUES), (item) => describe(item, budget));
    return { kind: 'array', items };
  }
  const fields = listFields(value)?.slice(0, MAX_ASSERTED_VALUES);
  if (!fields) return ANYTHING;
  return { kind: 'object', fields: fields.map(([key, each]) => [key, describe(each, budget)]) };
}

/** Plain data is written out, if it is small. All else matches anything. */
export const describeArguments = (args: unknown[]): Expression[] =>
  args.map((value) => {
    const budget = { left: MAX_ASSERTED_VALUES };
    const described = describe(value, budget);
    return budget.left < 0 ? anyOf(Array.isArray(value) ? 'Array' : 'Object') : described;
  });

/** Whether it says more of a value than its type. */
export const isSpecific = (node: Expression): boolean =>
  node.kind !== 'call' && !(node.kind === 'literal' && node.value === undefined);

export const printValues = (items: Expression[]): string =>
  printExpression({ kind: 'array', items });

type Seen = Expression | undefined;

function loosenOne(expected: Expression, first: Seen, second: Seen): Expression {
  if (expected.kind === 'array' && first?.kind === 'array' && second?.kind === 'array')
    return { kind: 'array', items: loosen(expected.items, first.items, second.items) };
  if (expected.kind === 'object' && first?.kind === 'object' && second?.kind === 'object') {
    const [one, other] = [new Map(first.fields), new Map(second.fields)];
    return {
      kind: 'object',
      fields: expected.fields.map(([key, each]) => [
        key,
        loosenOne(each, one.get(key), other.get(key)),
      ]),
    };
  }
  const differs =
    first?.kind === 'literal' && second?.kind === 'literal' && first.value !== second.value;
  if (!differs || expected.kind !== 'literal') return expected;
  if (typeof expected.value === 'string') return anyOf('String');
  return typeof expected.value === 'number' ? anyOf('Number') : expected;
}

/** Keeps only the type of each value that two runs of the same steps disagree on, such as an id or a time. */
export const loosen = (expected: Expression[], first: Seen[], second: Seen[]): Expression[] =>
  expected.map((each, index) => loosenOne(each, first[index], second[index]));
