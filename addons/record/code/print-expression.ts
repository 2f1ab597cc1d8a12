import { isAsciiIdentifier, toUnicodeEscapes } from '../../api/text.ts';
import type { Expression, Literal } from './expression.ts';

/** What JSON leaves as it is, though it cannot be seen or would end a line. */
const UNSEEN = /[\u007f-\u00a0\u00ad\u2000-\u200f\u2028-\u202f\u2060-\u2069\ufeff]/g;

function printString(text: string): string {
  const json = JSON.stringify(text).replace(UNSEEN, toUnicodeEscapes);
  if (text.includes("'")) return json;
  return `'${json.slice(1, -1).replace(/\\(.)/g, (all, next) => (next === '"' ? next : all))}'`;
}

function printLiteral(value: Literal): string {
  if (typeof value === 'string') return printString(value);
  return Object.is(value, -0) ? '-0' : String(value);
}

export const printKey = (key: string): string => (isAsciiIdentifier(key) ? key : printString(key));

export function printExpression(node: Expression, isTypeScript = false): string {
  const print = (part: Expression) => printExpression(part, isTypeScript);
  const printOwner = (part: Expression) =>
    part.kind === 'await' || (part.kind === 'element' && isTypeScript)
      ? `(${print(part)})`
      : print(part);
  switch (node.kind) {
    case 'literal':
      return printLiteral(node.value);
    case 'name':
      return node.name;
    case 'member': {
      const { key, isOptional } = node;
      if (isAsciiIdentifier(String(key)))
        return `${printOwner(node.of)}${isOptional ? '?.' : '.'}${key}`;
      return `${printOwner(node.of)}${isOptional ? '?.' : ''}[${printLiteral(key)}]`;
    }
    case 'call':
      return `${print(node.callee)}${node.isOptional ? '?.' : ''}(${node.args.map(print).join(', ')})`;
    case 'await':
      return `await ${print(node.of)}`;
    case 'arrow':
      return `() => ${print(node.of)}`;
    case 'element':
      return isTypeScript ? `${print(node.of)} as HTMLElement` : print(node.of);
    case 'array':
      return `[${node.items.map(print).join(', ')}]`;
    case 'object': {
      const parts = node.fields.map(([key, value]) =>
        value.kind === 'name' && value.name === key ? key : `${printKey(key)}: ${print(value)}`,
      );
      if (node.spread) parts.unshift(`...${print(node.spread)}`);
      return parts.length ? `{ ${parts.join(', ')} }` : '{}';
    }
  }
}
