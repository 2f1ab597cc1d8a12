import { isDeepStrictEqual } from 'node:util';
import { findMeta, traceFactory } from '../../../server/indexer/read-story-file.ts';
import { type ModuleScope, UNKNOWN } from '../../../server/source/module-scope.ts';
import { type Node, toNames } from '../../../server/source/syntax.ts';
import type { ArgChange, SavedValue } from '../../../stories/protocol/saving.ts';
import type { Draft } from '../code/draft.ts';
import { readField } from '../code/objects.ts';
import type { DeclaredStory } from './find-story.ts';
import { listElements } from './patch-value.ts';
import { isObject, toItems } from './saved-values.ts';

type Found = ReturnType<typeof readField>;

const readPath = (scope: ModuleScope, start: Found, keys: string[]): Found =>
  keys.reduce(
    (node, key) => (node && node !== UNKNOWN ? readField(scope, node, key) : node),
    start,
  );

/** What the story gives under these keys, or else a story that it extends, or else the meta. */
function findNearest(
  { scope }: Draft,
  story: DeclaredStory,
  [key, ...rest]: [string, ...string[]],
) {
  const inputs = story.isFactory ? traceFactory(scope, story.value)?.inputs : [story.value];
  const values = inputs?.toReversed().map((input) => readPath(scope, input, [key])) ?? [UNKNOWN];
  const found = [...values, findMeta(scope).fields.get(key)]
    .map((value) => readPath(scope, value as Found, rest))
    .find(Boolean);
  return found === UNKNOWN ? undefined : found;
}

/** The expression that now gives an arg, or a member of one. */
export const findWritten = (draft: Draft, story: DeclaredStory, path: string[]): Node | undefined =>
  findNearest(draft, story, ['args', ...path]);

/** Pairs each part of a value with the expression that gives it, as far as that is written out. */
function pairParts(scope: ModuleScope, value: SavedValue, node: Found): [SavedValue, Node][] {
  if (!node || node === UNKNOWN) return [];
  const elements = listElements(scope.resolve(node));
  const items = toItems(value);
  const parts = isObject(value)
    ? Object.entries(value).flatMap(([key, each]) =>
        pairParts(scope, each, readField(scope, node, key)),
      )
    : items?.length === elements?.length
      ? items?.flatMap((each, index) => pairParts(scope, each, elements?.[index]))
      : [];
  return [[value, node], ...(parts ?? [])];
}

const isOpaque = (value: SavedValue) => Array.isArray(value) && value[0] === 'opaque';

/**
 * Finds the code that a file already has for parts of an arg: for a function or an element that it
 * held before the change, and for an option that has a name, such as `Size.Small`.
 */
export function createCodeFinder(draft: Draft, story: DeclaredStory, change: ArgChange) {
  const { scope } = draft;
  const { name, before, options } = change;
  const held = pairParts(scope, before, findNearest(draft, story, ['args', name]));
  const list = findNearest(draft, story, ['argTypes', name, 'options']);
  const elements = listElements(scope.resolve(list));
  const offered = (elements?.length === options.length ? elements : []).map(
    (node, index): [SavedValue, Node] => [options[index] as SavedValue, node],
  );
  const end = story.assignments.at(-1)?.statement.end ?? story.statement.end;
  const known = [
    ...offered.filter(([value, node]) => toNames(node) || isOpaque(value)),
    ...held.filter(([value]) => isOpaque(value)),
  ].filter(([, node]) => {
    // The value of a method starts at its parameters, and is no expression.
    const isMethod = node.type === 'FunctionExpression' && /^[(<]/.test(draft.text(node));
    // Later code may use names that do not exist yet when the story is made.
    return !isMethod && node.end <= end;
  });
  return (value: SavedValue): string | undefined => {
    const [, node] = known.find(([each]) => isDeepStrictEqual(each, value)) ?? [];
    return node && draft.text(node);
  };
}
