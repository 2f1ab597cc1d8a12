/** How every framework's snippets are broken into lines. `depth` counts the indents before a line. */

const WIDTH = 80;

export const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

/** Takes away the margin that a text's later lines have from its place in a file. */
export function removeMargin(text: string): string {
  const [first = '', ...rest] = text.trimEnd().split(/\r?\n/);
  const margins = rest.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const margin = margins.reduce((least, each) => Math.min(least, each), Number.POSITIVE_INFINITY);
  return [first, ...rest.map((line) => line.slice(margin))].join('\n').trim();
}

export const fits = (line: string, depth: number): boolean =>
  !line.includes('\n') && line.length + depth * 2 <= WIDTH;

/** Items on one line where they fit, and else on a line each. */
export function printList(open: string, items: string[], close: string, depth: number): string {
  const pad = open === '{' && items.length ? ' ' : '';
  const line = `${open}${pad}${items.join(', ')}${pad}${close}`;
  return fits(line, depth + 4) ? line : `${open}\n${indent(items.join(',\n'))},\n${close}`;
}

/** A start tag without its `>`. It ends in a new line if each attribute needs a line. */
export function openTag(name: string, attributes: string[], depth: number): string {
  const line = [`<${name}`, ...attributes].join(' ');
  const isShort = !attributes.length || fits(`${line} />`, depth);
  return isShort ? line : `<${name}\n${indent(attributes.join('\n'))}\n`;
}

export const closeEmptyTag = (opening: string): string =>
  `${opening}${opening.endsWith('\n') ? '' : ' '}/>`;

/**
 * An element of a template, from attributes and children that are printed already.
 * @param selfCloses Whether one with no children is `<a />`, and not `<a></a>`.
 */
export function printTag(
  name: string,
  attributes: string[],
  children: string[] = [],
  { depth = 0, selfCloses = true } = {},
): string {
  const opening = openTag(name, attributes, depth);
  if (!children.length) return selfCloses ? closeEmptyTag(opening) : `${opening}></${name}>`;
  const line = `${opening}>${children.join('')}</${name}>`;
  if (children.length === 1 && !children[0]?.startsWith('<') && fits(line, depth)) return line;
  return `${opening}>\n${indent(children.join('\n'))}\n</${name}>`;
}
