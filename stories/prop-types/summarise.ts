import { joinLines } from '../../addons/api/text.ts';
import type { DocgenProp, DocgenType } from '../protocol/docgen.ts';
import { isType, listFields, listMembers } from './convert-type.ts';

/** A cell of the table of props. `detail` is the whole text, where `summary` is not. */
interface Summary {
  summary: string;
  detail?: string;
}

const SUMMARY_LENGTH = 90;

function summarise(text: string, short: string | undefined): Summary {
  const line = joinLines(text);
  return short && line.length > SUMMARY_LENGTH
    ? { summary: short, detail: text }
    : { summary: line };
}

function printCodeType(type: DocgenType): string {
  if (type.name === 'literal') return type.raw ?? String(type.value);
  if (type.name !== 'union' || !type.elements) return type.raw ?? type.name;
  return [...new Set(listMembers(type).map(printCodeType))].join(' | ');
}

function printPropType({ name, value, raw }: DocgenType): string {
  if (name === 'custom') return raw ?? name;
  if (value === undefined) return name;
  if (typeof value === 'string') return value;
  if (Array.isArray(value))
    return value.map((each) => (name === 'enum' ? each.value : printPropType(each))).join(' | ');
  if (name === 'objectOf' && isType(value)) return `objectOf(${printPropType(value)})`;
  if (name === 'arrayOf' && isType(value)) {
    const item = printPropType(value);
    return ['enum', 'union'].includes(value.name) ? `(${item})[]` : `${item}[]`;
  }
  const fields = listFields(value);
  return `{ ${fields.map(([key, each]) => `${key}: ${printPropType(each)}`).join(', ')} }`;
}

/** The word that stands for a long text. A union has none, because its members are what matters. */
function nameKind(text: string): string | undefined {
  if (/(\[\]|^\[.*\])$|^Array</s.test(text)) return 'array';
  if (/^(async )?(\(.*\)\s*=>|function\b)/s.test(text)) return 'function';
  if (text.startsWith('<')) return 'element';
  return text.startsWith('{') ? 'object' : undefined;
}

export function summariseType({ type, tsType, flowType }: DocgenProp): Summary | undefined {
  const codeType = tsType ?? flowType;
  const text = type ? printPropType(type) : codeType && printCodeType(codeType);
  return text ? summarise(text, nameKind(text)) : undefined;
}

/** @param stated What the comment's `@default` says. The code's own default wins over it. */
export function summariseDefault(prop: DocgenProp, stated?: string): Summary | undefined {
  const { type, defaultValue } = prop;
  const text = defaultValue ? String(defaultValue.value) : stated;
  if (text === undefined || text === 'null' || text === 'undefined') return undefined;
  // react-docgen-typescript gives a string without its quotes.
  const isString =
    type?.name === 'string' ||
    (Array.isArray(type?.value) && type.value.some(({ value }) => value === `"${text}"`));
  const isBare = defaultValue && defaultValue.computed === undefined && !/^['"`]/.test(text);
  return summarise(isString && isBare ? JSON.stringify(text) : text, nameKind(text));
}
