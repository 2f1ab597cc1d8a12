/** Reads and sets the properties of objects as they are written. */
import type { ESTree } from 'vite';
import { type ModuleScope, UNKNOWN } from '../../../server/source/module-scope.ts';
import { isFunction, type Node, nameOf, toName, unwrap } from '../../../server/source/syntax.ts';
import type { Draft, Print } from './draft.ts';
import { printProperty } from './print-syntax.ts';

export type ObjectNode = ESTree.ObjectExpression;
type Member = ObjectNode['properties'][number];
type Property = Exclude<Member, ESTree.SpreadElement>;

/** Whether a function is written out or made by `bind`, and so starts with no annotations. */
export const isPlainFunction = (scope: ModuleScope, node: Node | undefined): boolean =>
  isFunction(node) || scope.methodCall(node)?.method === 'bind';

function readMember(scope: ModuleScope, member: Member, key: string, seen: Node[]) {
  if (member.type === 'SpreadElement') return readField(scope, member.argument, key, seen);
  const name = member.computed ? scope.evaluate(member.key) : nameOf(member.key);
  if (name === UNKNOWN) return UNKNOWN;
  return String(name) === key ? member.value : undefined;
}

/** The expression that gives a value's field. Unlike `scope.fields`, it tells absent from unknown. */
export function readField(
  scope: ModuleScope,
  start: Node,
  key: string,
  seen: Node[] = [],
): Node | undefined | typeof UNKNOWN {
  const node = scope.resolve(start);
  if (!node || seen.includes(node)) return UNKNOWN;
  const direct = scope.fields(node, { spreads: false }).get(key);
  const isAssigned = direct && (direct.start < node.start || direct.start >= node.end);
  if (isAssigned) return direct;
  if (node.type !== 'ObjectExpression') return isPlainFunction(scope, node) ? undefined : UNKNOWN;
  return node.properties
    .map((member) => readMember(scope, member, key, [...seen, node]))
    .findLast(Boolean);
}

export interface KeySources {
  /** The property with that key, if nothing after it may have the key too. */
  own?: Property;
  /** The properties with that key that something else overrides, or may. */
  overridden: Property[];
  /** The spreads and computed keys that may give it. */
  others: Member[];
}

/** The members of an object literal that have a say in one key. */
export function findKey({ scope }: Draft, object: ObjectNode, key: string): KeySources {
  const members = object.properties.filter((member) => readMember(scope, member, key, [object]));
  const isNamed = (member: Member): member is Property =>
    member.type === 'Property' && readMember(scope, member, key, []) !== UNKNOWN;
  const last = members.at(-1);
  const own = last && isNamed(last) ? last : undefined;
  return {
    own,
    overridden: members.filter(isNamed).filter((each) => each !== own),
    others: members.filter((each) => !isNamed(each)),
  };
}

/** Gives a property another value. Its key stays as it is written. */
export function replaceValue(draft: Draft, property: Property, print: Print): void {
  if (property.shorthand || property.method || property.kind !== 'init') {
    draft.replace(property, printProperty(draft, nameOf(property.key), print));
    return;
  }
  // From the colon on, since the value's own place leaves out any parentheses.
  let colon = draft.skipTrivia(property.key.end);
  while (draft.code[colon] !== ':') colon = draft.skipTrivia(colon + 1);
  draft.replace({ start: draft.skipTrivia(colon + 1), end: property.end }, print);
}

/** The expression itself, or the value of a variable that nothing else uses or can import. */
export function followOwn(draft: Draft, start: Node): Node {
  const node = unwrap(start);
  const name = toName(node) ?? '';
  const isOwn = draft.names.get(name) === 2 && !draft.scope.exports.has(name);
  const value = isOwn && draft.scope.values.get(name);
  // A member is part of something else, also where it is destructured.
  return value && value.type !== 'MemberExpression' ? followOwn(draft, value) : node;
}
