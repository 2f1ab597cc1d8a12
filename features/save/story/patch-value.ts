/** Turns the code of one value into that of another, with as small an edit as it can. */
import { isDeepStrictEqual } from 'node:util';
import type { ESTree } from 'vite';
import { type Node, toNames, unwrap } from '../../../server/source/syntax.ts';
import type { SavedValue } from '../../../stories/protocol/saving.ts';
import type { Draft, Print } from '../code/draft.ts';
import { editList } from '../code/edit-list.ts';
import { findKey, followOwn, type ObjectNode, replaceValue } from '../code/objects.ts';
import { printProperty, printString } from '../code/print-syntax.ts';
import { enter, printOver, printValue, type Writing } from './print-value.ts';
import { getMember, isObject, type SavedObject, toItems } from './saved-values.ts';

export interface KeyChange {
  key: string;
  writing: Writing;
  before: SavedValue | undefined;
  /** None takes the key out. */
  after: SavedValue | undefined;
}

/** The items of an array literal, if each is one value. */
export function listElements(node: Node | undefined): ESTree.Expression[] | undefined {
  if (node?.type !== 'ArrayExpression') return undefined;
  const items = node.elements.filter((each) => !!each && each.type !== 'SpreadElement');
  return items.length === node.elements.length ? items : undefined;
}

export function setKeys(draft: Draft, object: ObjectNode, changes: KeyChange[]): void {
  const remove: Node[] = [];
  const add: Print[] = [];
  for (const { key, writing, before, after } of changes) {
    const { own, overridden } = findKey(draft, object, key);
    if (own && after !== undefined) {
      const print = patchValue(writing, own.value, before, after);
      if (print) replaceValue(draft, own, print);
      continue;
    }
    // A key before a spread moves behind it, where it is sure to count.
    remove.push(...overridden, ...(own ? [own] : []));
    if (after !== undefined) add.push(printProperty(draft, key, printValue(writing, after)));
  }
  editList(draft, object, object.properties, { remove, add });
}

function patchObject(writing: Writing, node: ObjectNode, before: SavedObject, after: SavedObject) {
  const changes = Object.keys({ ...before, ...after })
    .map((key) => ({
      key,
      writing: enter(writing, key),
      before: getMember(before, key),
      after: getMember(after, key),
    }))
    .filter((each) => !isDeepStrictEqual(each.before, each.after));
  // Nothing takes a key out of a spread.
  const canPatch = changes.every(
    ({ key, after }) => after !== undefined || !findKey(writing.draft, node, key).others.length,
  );
  if (canPatch) setKeys(writing.draft, node, changes);
  return canPatch;
}

function patchList(writing: Writing, node: Node, before: SavedValue[], after: SavedValue[]) {
  const elements = listElements(node);
  if (elements?.length !== before.length) return false;
  const shorter = Math.min(before.length, after.length);
  let tail = 0;
  while (tail < shorter && isDeepStrictEqual(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  const paired = shorter - tail;
  for (const [index, element] of elements.slice(0, paired).entries()) {
    const value = after[index] as SavedValue;
    if (isDeepStrictEqual(before[index], value)) continue;
    const print = patchValue(enter(writing, index), element, before[index], value);
    if (print) writing.draft.replace(element, print);
  }
  editList(writing.draft, node, elements, {
    remove: elements.slice(paired, before.length - tail),
    add: after
      .slice(paired, after.length - tail)
      .map((each, index) => printValue(enter(writing, paired + index), each)),
    at: paired,
  });
  return true;
}

/** Edits inside the expression if it can. Otherwise it returns the code to put in its place. */
function patchValue(
  writing: Writing,
  written: Node,
  before: SavedValue | undefined,
  after: SavedValue,
): Print | undefined {
  const { draft } = writing;
  const print = () => printValue(writing, after);
  if (writing.findCode(after, writing.keys)) return print();
  const node = followOwn(draft, written);
  const [oldItems, newItems] = [toItems(before), toItems(after)];
  if (oldItems && newItems)
    return patchList(writing, node, oldItems, newItems) ? undefined : print();
  if (node.type === 'ObjectExpression' && isObject(before) && isObject(after))
    return patchObject(writing, node, before, after) ? undefined : print();
  const bare = unwrap(written);
  if (toNames(bare) || bare.type === 'CallExpression')
    return printOver(writing, draft.text(bare), before, after);
  if (bare.type !== 'Literal' || typeof bare.value !== 'string' || typeof after !== 'string')
    return print();
  // The string keeps an `as` behind it, and a quote that it was not forced to have.
  const quote = /['"]/.test(bare.value) ? undefined : draft.code[bare.start];
  draft.replace(bare, after.startsWith('blob:') ? print() : () => printString(draft, after, quote));
  return undefined;
}
