import { isIdentifier, toUnicodeEscapes } from '../../../addons/api/text.ts';
import type { Draft, Print } from './draft.ts';

/** The longest list or object that is written on one line. */
const LINE_ROOM = 60;

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };
/** What would end the line, or not show in an editor as what it is. */
const UNSEEN = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u00a0\u200b\ufeff]/u;

/** The `<` of what Svelte and its preprocessors take for a block or a comment, even in a string. */
export const BLOCK_START = /<(?=\/?(script|style|svelte:head)|!--)/gi;

/** A string literal. It takes the other quote where that needs fewer escapes, as formatters do. */
export function printString(draft: Draft, text: string, usual = draft.style.quote): string {
  const other = usual === '"' ? "'" : '"';
  const quote = text.split(usual).length > text.split(other).length ? other : usual;
  const characters = [...text].map((each) => {
    if (each === quote) return `\\${each}`;
    const isPlain = !UNSEEN.test(each) && draft.options.canEncode(each);
    return ESCAPES[each] ?? (isPlain ? each : toUnicodeEscapes(each));
  });
  const literal = quote + characters.join('') + quote;
  return draft.options.isInMarkup ? literal.replace(BLOCK_START, toUnicodeEscapes) : literal;
}

const isBare = (draft: Draft, key: string) =>
  isIdentifier(key) && [...key].every(draft.options.canEncode);

export function printProperty(draft: Draft, key: string, value: Print): Print {
  const quoted = printString(draft, key);
  // Written plainly, this key would set the prototype.
  const name = key === '__proto__' ? `[${quoted}]` : isBare(draft, key) ? key : quoted;
  return (indent) => `${name}: ${value(indent)}`;
}

export const printMember = (draft: Draft, object: string, key: string): string =>
  isBare(draft, key) ? `${object}.${key}` : `${object}[${printString(draft, key)}]`;

/** An object or a list with a line for each item. */
export function printBlock({ style }: Draft, brackets: string, items: Print[]): Print {
  return (indent) => {
    if (!items.length) return brackets;
    const inner = indent + style.indent;
    const lines = items.map((print) => style.lineEnd + inner + print(inner));
    const end = style.trailingComma + style.lineEnd + indent;
    return brackets[0] + lines.join(',') + end + brackets[1];
  };
}

/** An object or a list, on one line if it is short. */
export function printList(draft: Draft, brackets: string, items: Print[]): Print {
  return (indent) => {
    const texts = items.map((print) => print(indent + draft.style.indent));
    const line = texts.join(', ');
    const padding = brackets === '{}' && line ? draft.style.padding : '';
    if (line.length <= LINE_ROOM && !line.includes('\n'))
      return brackets[0] + padding + line + padding + brackets[1];
    const printed = texts.map((text) => () => text);
    return printBlock(draft, brackets, printed)(indent);
  };
}
