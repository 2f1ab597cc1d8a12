import { Fragment, isValidElement, type ReactElement } from 'react';
import { readField } from '../../addons/api/read-field.ts';
import { getComponentName } from '../../addons/docs/source/get-component-name.ts';
import type { Named, PrintSource } from '../../stories/framework-runtime.ts';
import { readWrittenNames } from './read-written-names.ts';

const WIDTH = 80;
const MAX_PRINTED_DEPTH = 30;
const MAX_PRINTED_VALUES = 5_000;
const MEMBER = /^[A-Z]\w*\.[A-Z]/;

const indent = (text: string) => text.replace(/^(?=.)/gm, '  ');
const quote = (text: string) =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
const fits = (line: string, depth: number) =>
  !line.includes('\n') && line.length + depth * 2 <= WIDTH;

/** Items on one line where they fit, and else on a line each. */
function list(open: string, items: string[], close: string, depth: number): string {
  const pad = open === '{' && items.length ? ' ' : '';
  const line = `${open}${pad}${items.join(', ')}${pad}${close}`;
  return fits(line, depth + 4) ? line : `${open}\n${indent(items.join(',\n'))},\n${close}`;
}

export const printSource: PrintSource = (output, named) =>
  isValidElement(output) ? printJsx(output, named) : undefined;

/** Prints an element as the JSX that would make it. */
export function printJsx(root: ReactElement, named: Named = {}): string {
  const parents = new Set<unknown>();
  const writtenNames = readWrittenNames(named.parameters?.fileName);
  let printed = 0;

  function printObject(value: object, depth: number): string {
    const inner = (each: unknown) => printValue(each, depth + 1);
    if (isValidElement(value)) return printElement(value, depth);
    if (value instanceof Date) return `new Date(${quote(value.toJSON() ?? '')})`;
    if (value instanceof RegExp) return String(value);
    if (value instanceof Error) return `new Error(${quote(value.message)})`;
    if (value instanceof Map || value instanceof Set)
      return `new ${value instanceof Map ? 'Map' : 'Set'}(${printObject([...value], depth)})`;
    if (Array.isArray(value)) return list('[', take(value, inner), ']', depth);
    if (readField(value, '$$typeof')) return getName(value);
    if (value instanceof EventTarget) return `{ /* ${value.constructor.name} */ }`;
    const toField = (key: string) =>
      `${/^[a-z_$][\w$]*$/i.test(key) ? key : quote(key)}: ${inner(readField(value, key))}`;
    return list('{', take(Object.keys(value), toField), '}', depth);
  }

  /** Prints items for as long as the limit allows. */
  function take<Item>(items: Item[], print: (item: Item) => string): string[] {
    const texts: string[] = [];
    for (const item of items) {
      if (printed++ >= MAX_PRINTED_VALUES) return [...texts, '/* … */'];
      texts.push(print(item));
    }
    return texts;
  }

  function printValue(value: unknown, depth: number): string {
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function')
      return writtenNames.get(value) ?? (/^[A-Z]/.test(value.name) ? value.name : '() => {}');
    if (typeof value !== 'object' || !value) return String(value);
    if (parents.has(value) || depth > MAX_PRINTED_DEPTH) return '{ /* … */ }';
    parents.add(value);
    const text = printObject(value, depth);
    parents.delete(value);
    return text;
  }

  function printProp(name: string, value: unknown, depth: number): string {
    if (value === true) return name;
    if (typeof value === 'string' && !/["\n\\]|&#?\w+;/.test(value)) return `${name}="${value}"`;
    const text = printValue(value, depth + 1);
    return isValidElement(value) && text.includes('\n')
      ? `${name}={\n${indent(text)}\n}`
      : `${name}={${text}}`;
  }

  function printChild(child: unknown, depth: number): string {
    if (isValidElement(child) && depth <= MAX_PRINTED_DEPTH) return printElement(child, depth);
    const isPlainText = typeof child === 'string' && !/[{}<>\n]|&#?\w+;/.test(child);
    return isPlainText ? child : `{${printValue(child, depth)}}`;
  }

  function getName(type: unknown): string {
    if (type === Fragment) return '';
    const listed = Object.entries(named.subcomponents ?? {}).find(([, each]) => each === type)?.[0];
    const titled = type === named.component && named.title?.split('/').at(-1)?.replace(/\W/g, '');
    const own = getComponentName(type);
    const written = writtenNames.get(type);
    // `Component` says nothing, and a display name such as `Menu.Item` is how its users write it.
    const isOwnBetter =
      written === 'Component' || (!written?.includes('.') && MEMBER.test(own ?? ''));
    return (isOwnBetter ? undefined : written) ?? own ?? listed ?? (titled || 'Component');
  }

  function printElement({ type, props }: ReactElement, depth: number): string {
    const { children, ...rest } = props as Record<string, unknown>;
    const name = getName(type);
    const defaults = readField(type, 'defaultProps');
    const attributes = Object.entries(rest)
      .filter(([key, value]) => value !== undefined && value !== readField(defaults, key))
      .map(([key, value]) => printProp(key, value, depth));
    const start = [`<${name}`, ...attributes].join(' ');
    const isShort = !attributes.length || fits(`${start} />`, depth);
    const opening = isShort ? start : `<${name}\n${indent(attributes.join('\n'))}\n`;
    const parts = take(listChildren(children), (child) => printChild(child, depth + 1));
    if (!parts.length && name) return `${opening}${isShort ? ' ' : ''}/>`;
    const line = `${opening}>${parts.join('')}</${name}>`;
    const hasText = !parts.length || parts.some((part) => !part.startsWith('<'));
    if (hasText && fits(line, depth)) return line;
    // JSX drops the spaces at the ends of a line.
    const lines = parts.map((part) => (part.trim() ? part : ' ').replace(/^ +| +$/g, "{' '}"));
    return `${opening}>\n${indent(lines.join('\n'))}\n</${name}>`;
  }

  return printElement(root, 0);
}

/** The children that show, with neighbouring pieces of text joined. */
function listChildren(children: unknown): unknown[] {
  const shown: unknown[] = [];
  for (const child of [children].flat(MAX_PRINTED_DEPTH)) {
    if (child == null || typeof child === 'boolean' || child === '') continue;
    const isText = typeof child === 'string' || typeof child === 'number';
    if (isText && typeof shown.at(-1) === 'string') shown.push(`${shown.pop()}${child}`);
    else shown.push(isText ? String(child) : child);
  }
  return shown;
}
