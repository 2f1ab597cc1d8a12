import { readField } from '../../addons/api/read-field.ts';
import type { Named } from '../framework-runtime.ts';
import { createNamer } from './create-namer.ts';
import { closeEmptyTag, fits, indent, openTag } from './layout.ts';
import { readWrittenNames } from './read-written-names.ts';
import { createValuePrinter, MAX_SNIPPET_DEPTH } from './value-printer.ts';

interface JsxElement {
  type: unknown;
  props: unknown;
}

/** What React and Preact both export. */
interface JsxLibrary {
  Fragment: unknown;
  isValidElement(value: unknown): boolean;
}

/** Returns the function that prints a library's element as the JSX that would make it. */
export const createJsxPrinter =
  (library: JsxLibrary) =>
  (output: unknown, named: Named = {}): string | undefined =>
    library.isValidElement(output) ? printJsx(library, output as JsxElement, named) : undefined;

function printJsx(library: JsxLibrary, root: JsxElement, named: Named): string {
  const isValidElement = (value: unknown): value is JsxElement => library.isValidElement(value);
  const writtenNames = readWrittenNames(named.parameters?.fileName);
  const nameComponent = createNamer(named);
  const getName = (type: unknown) => (type === library.Fragment ? '' : nameComponent(type));
  const { printValue, take } = createValuePrinter((value, depth) => {
    if (typeof value === 'function') return writtenNames.get(value);
    if (isValidElement(value)) return printElement(value, depth);
    return readField(value, '$$typeof') ? getName(value) : undefined;
  });

  function printProp(name: string, value: unknown, depth: number): string {
    if (value === true) return name;
    if (typeof value === 'string' && !/["\n\\]|&#?\w+;/.test(value)) return `${name}="${value}"`;
    const text = printValue(value, depth + 1);
    return isValidElement(value) && text.includes('\n')
      ? `${name}={\n${indent(text)}\n}`
      : `${name}={${text}}`;
  }

  function printChild(child: unknown, depth: number): string {
    if (isValidElement(child) && depth <= MAX_SNIPPET_DEPTH) return printElement(child, depth);
    const isPlainText = typeof child === 'string' && !/[{}<>\n]|&#?\w+;/.test(child);
    return isPlainText ? child : `{${printValue(child, depth)}}`;
  }

  function printElement({ type, props }: JsxElement, depth: number): string {
    const { children, ...rest } = props as Record<string, unknown>;
    const name = getName(type);
    const defaults = readField(type, 'defaultProps');
    const attributes = Object.entries(rest)
      .filter(([key, value]) => value !== undefined && value !== readField(defaults, key))
      .map(([key, value]) => printProp(key, value, depth));
    const opening = openTag(name, attributes, depth);
    const parts = take(listChildren(children), (child) => printChild(child, depth + 1));
    if (!parts.length && name) return closeEmptyTag(opening);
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
  for (const child of [children].flat(MAX_SNIPPET_DEPTH)) {
    if (child == null || typeof child === 'boolean' || child === '') continue;
    const isText = typeof child === 'string' || typeof child === 'number';
    if (isText && typeof shown.at(-1) === 'string') shown.push(`${shown.pop()}${child}`);
    else shown.push(isText ? String(child) : child);
  }
  return shown;
}
