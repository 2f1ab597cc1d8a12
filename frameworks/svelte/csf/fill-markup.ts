import type { Hole, Markup } from '../../../stories/protocol/svelte-csf.ts';
import { fits } from '../../../stories/snippets/layout.ts';
import { printProp } from '../print-prop.ts';

/** A story's args, as its snippet is to show them. */
export interface MarkupArgs {
  /** The attributes that stand for all but these. */
  printAll(without: string[]): string[];
  /** An arg or a part of one, with its code. There is none where it cannot be shown. */
  find(path: string[]): { value: unknown; code: string } | undefined;
}

/** Text that means itself between two tags. */
const PLAIN_TEXT = /^[^{}<>&]*$/;

/** @param line What stands before the hole, on its line. @param rest The text that follows it. */
function fill(hole: Hole, args: MarkupArgs, line: string, rest: string): string {
  const [margin = ''] = /^\s*/.exec(line) ?? [];
  const breakAt = (text: string, start: string) => text.replaceAll('\n', `\n${start}`);
  if (hole.kind === 'spread') {
    const attributes = args.printAll(hole.without);
    const [space = ''] = /^\s*/.exec(hole.written) ?? [];
    const inLine = attributes.map((each) => ` ${each}`).join('');
    if (!space.includes('\n') && (!inLine || fits(`${line}${inLine} />`, 0))) return inLine;
    const start = space.includes('\n') ? space.replace(/^.*\n/s, '') : `${margin}  `;
    const lines = breakAt(attributes.map((each) => `\n${each}`).join(''), start);
    // The end of the tag gets a line too. One space of it may be written already.
    const end = /^ ?\/?>/.test(rest) && !space.includes('\n') ? `\n${margin}` : '';
    return lines + end;
  }
  const found = args.find(hole.path);
  if (!found) return hole.written;
  const { value, code } = found;
  if (value === undefined && hole.kind === 'text') return '';
  if (hole.kind === 'attribute') return breakAt(printProp(hole.name, value, code), margin);
  if (hole.kind === 'value') return breakAt(code, margin);
  const isText = ['string', 'number'].includes(typeof value) && PLAIN_TEXT.test(String(value));
  return isText ? String(value) : `{${breakAt(code, margin)}}`;
}

/** A story's markup, with the value of each arg in the place of its name. */
export function fillMarkup(markup: Markup, args: MarkupArgs): string | undefined {
  let text = '';
  for (const [index, part] of markup.entries()) {
    const line = text.slice(text.lastIndexOf('\n') + 1);
    if (typeof part !== 'string') text += fill(part, args, line, String(markup[index + 1]));
    else text += text && !line.trim() && /^ \/>/.test(part) ? part.slice(1) : part;
  }
  return text || undefined;
}
