import { indent, printTag } from '../../../stories/snippets/layout.ts';
import { DEFAULT_SLOT, readArgKey } from '../manifest/arg-keys.ts';
import { printRule } from '../print-rule.ts';

export interface PrintedArg {
  key: string;
  /** Unset where only a run of the story file could tell it. */
  value: unknown;
  /** Its value as JavaScript. */
  readonly code: string;
  /** The attribute that has the same effect, if there is one. */
  attribute?: string;
}

const isText = (value: unknown) => typeof value === 'string' || typeof value === 'number';

const printAttribute = (name: string, value: unknown) =>
  value === true
    ? name
    : `${name}="${String(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

function printSlot(name: string, content: string): string {
  if (name === DEFAULT_SLOT) return content;
  const slot = printAttribute('slot', name);
  const [, tag] = /^<([a-z][\w-]*)/i.exec(content) ?? [];
  const end = content.indexOf(`</${tag}>`);
  const isOneElement =
    tag && (end < 0 ? !content.includes('<', 1) : end + tag.length + 3 === content.length);
  return isOneElement
    ? `<${tag} ${slot}${content.slice(tag.length + 1)}`
    : `<span ${slot}>${content}</span>`;
}

/** Sorts the args by the place that each has in markup. */
function sortArgs(tag: string, args: PrintedArg[]) {
  const attributes: string[] = [];
  const styles: string[] = [];
  const slots: string[] = [];
  const rules: string[] = [];
  const properties: PrintedArg[] = [];
  const listeners: PrintedArg[] = [];
  for (const arg of args) {
    const { key, value } = arg;
    const { kind, name } = arg.attribute ? { kind: 'attr', name: arg.attribute } : readArgKey(key);
    if (value === null || value === '') continue;
    if (key.startsWith('--')) styles.push(`${key}: ${value ?? arg.code}`);
    else if (kind === 'attr' && (isText(value) || typeof value === 'boolean')) {
      if (value !== false) attributes.push(printAttribute(name, value));
    } else if (kind === 'slot') {
      if (isText(value)) slots.push(printSlot(name, String(value).trim()));
    } else if (kind === 'part' || kind === 'state') rules.push(printRule(tag, kind, name, value));
    else if (kind === 'event') listeners.push({ key: name, value, code: arg.code });
    else if (kind !== 'method') properties.push(arg);
  }
  if (styles.length) attributes.push(printAttribute('style', styles.join('; ')));
  return { attributes, slots, rules, properties, listeners };
}

const printBlock = (tag: string, lines: string[]) =>
  lines.length ? [`<${tag}>\n${indent(lines.join('\n'))}\n</${tag.split(' ')[0]}>`] : [];

/**
 * The markup of an element with its args. What no attribute can say is in Lit's syntax, or else in
 * a script after it.
 */
export function printElement(tag: string, args: PrintedArg[], usesLit: boolean): string {
  const { attributes, slots, rules, properties, listeners } = sortArgs(tag, args);
  const bindings = [
    ...properties.map(({ key, code }) => `.${key}=\${${code}}`),
    ...listeners.map(({ key, code }) => `@${key}=\${${code}}`),
  ];
  const statements = [
    `const element = document.querySelector('${tag}');`,
    ...properties.map(({ key, code }) =>
      /^[\w$]+$/.test(key) ? `element.${key} = ${code};` : `element['${key}'] = ${code};`,
    ),
    ...listeners.map(({ key, code }) => `element.addEventListener('${key}', ${code});`),
  ];
  return [
    ...printBlock('style', rules),
    printTag(tag, [...attributes, ...(usesLit ? bindings : [])], slots, { selfCloses: false }),
    ...printBlock('script type="module"', bindings.length && !usesLit ? statements : []),
  ].join('\n');
}
