import { readField } from '../../addons/api/read-field.ts';
import { isAsciiIdentifier } from '../../addons/api/text.ts';
import { printList } from './layout.ts';

export const MAX_SNIPPET_DEPTH = 30;
const MAX_SNIPPET_VALUES = 5_000;

/** A string in single quotes. */
const quote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

/** The code of an object or a function that only a framework knows, such as an element. */
export type PrintOwn = (value: object, depth: number) => string | undefined;

/** Prints values as JavaScript. One printer serves one snippet, whose size it limits. */
export function createValuePrinter(printOwn?: PrintOwn) {
  const parents = new Set<unknown>();
  let printed = 0;

  /** Prints items for as long as the limit allows. */
  function take<Item>(items: Item[], print: (item: Item) => string): string[] {
    const texts: string[] = [];
    for (const item of items) {
      if (printed++ >= MAX_SNIPPET_VALUES) return [...texts, '/* … */'];
      texts.push(print(item));
    }
    return texts;
  }

  function printObject(value: object, depth: number): string {
    const inner = (each: unknown) => printValue(each, depth + 1);
    if (value instanceof Date) return `new Date(${quote(value.toJSON() ?? '')})`;
    if (value instanceof RegExp) return String(value);
    if (value instanceof Error) return `new Error(${quote(value.message)})`;
    if (value instanceof Map || value instanceof Set)
      return `new ${value instanceof Map ? 'Map' : 'Set'}(${printObject([...value], depth)})`;
    if (Array.isArray(value)) return printList('[', take(value, inner), ']', depth);
    if (value instanceof EventTarget) return `{ /* ${value.constructor.name} */ }`;
    const toField = (key: string) =>
      `${isAsciiIdentifier(key) ? key : quote(key)}: ${inner(readField(value, key))}`;
    return printList('{', take(Object.keys(value), toField), '}', depth);
  }

  function printValue(value: unknown, depth = 0): string {
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function')
      return (
        printOwn?.(value, depth) ?? (/^(?!Mock$)[A-Z]/.test(value.name) ? value.name : '() => {}')
      );
    if (typeof value !== 'object' || !value) return String(value);
    if (parents.has(value) || depth > MAX_SNIPPET_DEPTH) return '{ /* … */ }';
    parents.add(value);
    const text = printOwn?.(value, depth) ?? printObject(value, depth);
    parents.delete(value);
    return text;
  }

  return { printValue, take };
}
