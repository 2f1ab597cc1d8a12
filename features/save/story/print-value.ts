import { isDeepStrictEqual } from 'node:util';
import type { SavedValue } from '../../../stories/protocol/saving.ts';
import type { Draft, Print } from '../code/draft.ts';
import { printList, printMember, printProperty, printString } from '../code/print-syntax.ts';
import { Refusal } from '../refusal.ts';
import { getMember, isObject } from './saved-values.ts';

/** A value, or a part of one, that is to be written. */
export interface Writing {
  draft: Draft;
  /** The way to it from the arg's name, for a message. */
  path: string;
  /** The same way as keys, without the indexes of lists. */
  keys: string[];
  /** Code that the file has for a value, such as `fn()` or `Size.Small`. */
  findCode(value: SavedValue, keys: string[]): string | undefined;
}

export const enter = (writing: Writing, key: string | number): Writing => ({
  ...writing,
  path: typeof key === 'number' ? `${writing.path}[${key}]` : `${writing.path}.${key}`,
  keys: typeof key === 'number' ? writing.keys : [...writing.keys, key],
});

export function printValue(writing: Writing, value: SavedValue): Print {
  const { draft, path } = writing;
  const known = writing.findCode(value, writing.keys);
  if (known) return () => known;
  if (typeof value === 'string') {
    if (/^blob:(https?|null)\b/.test(value))
      throw new Refusal(
        `“${path}” is an uploaded file, which only this page has. Reset that control, or put the file in the project and import it.`,
      );
    return () => printString(draft, value);
  }
  if (isObject(value)) {
    const properties = Object.entries(value).map(([key, each]) =>
      printProperty(draft, key, printValue(enter(writing, key), each)),
    );
    return printList(draft, '{}', properties);
  }
  if (!Array.isArray(value)) return () => String(value);
  const [kind, content] = value;
  switch (kind) {
    case 'list': {
      const items = content.map((each, index) => printValue(enter(writing, index), each));
      return printList(draft, '[]', items);
    }
    case 'date':
      return () => `new ${draft.nameGlobal('Date')}(${printString(draft, content)})`;
    case 'literal':
      return () => content;
    case 'opaque':
      throw new Refusal(
        `“${path}” holds ‹${content}›, which cannot be written as code. Reset that control, or give the arg \`options\` with a \`mapping\`.`,
      );
  }
}

/**
 * Writes an object as a change to the one that an expression gives: `{ ...user, name: 'Ada' }`.
 * @param base The code of that expression, whose value is `before`.
 */
export function printOver(
  writing: Writing,
  base: string,
  before: SavedValue | undefined,
  after: SavedValue,
): Print {
  const { draft } = writing;
  const canSpread = isObject(before) && isObject(after) && !writing.findCode(after, writing.keys);
  if (!canSpread) return printValue(writing, after);
  const changed = Object.entries(after).filter(
    ([key, each]) => !isDeepStrictEqual(getMember(before, key), each),
  );
  const losesKey = Object.keys(before).some((key) => !Object.hasOwn(after, key));
  if (losesKey || changed.length === Object.keys(after).length) return printValue(writing, after);
  const properties = changed.map(([key, each]) => {
    const inner = printMember(draft, base, key);
    const print = printOver(enter(writing, key), inner, getMember(before, key), each);
    return printProperty(draft, key, print);
  });
  return printList(draft, '{}', [() => `...${base}`, ...properties]);
}
