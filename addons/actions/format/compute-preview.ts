import { cutText, formatCount, joinLines } from '../../api/text.ts';
import { countCut, getField, getLogged, getText, isNode } from '../snapshot/nodes.ts';
import type { Snapshot, SnapshotEntry, SnapshotNode } from '../snapshot/types.ts';
import { pickEventFields } from './pick-event-fields.ts';
import { formatAmount } from './words.ts';

export type Tone =
  'plain' | 'muted' | 'note' | 'key' | 'string' | 'number' | 'keyword' | 'type' | 'tag' | 'error';

/** A run of text in one colour. */
export interface Token {
  tone: Tone;
  text: string;
  /** For a DOM node: its `ref`. */
  ref?: number;
}

/** Entries are added to a preview until it is this long. */
const LINE_LENGTH = 140;
/** The least room that one of several arguments gets. */
const MIN_SHARE = 50;
/** How many characters of a text are shown: as the value itself, and inside another value. */
const STRING_LENGTH = { alone: 300, nested: 50 };
const MESSAGE_LENGTH = { alone: 300, nested: 100 };
const DESCRIPTION_LENGTH = { alone: 1000, nested: 100 };
/** How many characters of a key, a class name or a tag are shown. */
const NAME_LENGTH = 100;
/** A longer array has its length before it, even when all its items are shown. */
const SHORT_ARRAY = 5;
/** A longer tag loses classes from its end. */
export const TAG_LENGTH = 40;
/** How many levels of entries a preview shows. */
const LEVELS = 2;

const FILE_FIELDS = ['name', 'size', 'type'];

const NOTES: Partial<Record<SnapshotNode['kind'], string>> = {
  circular: '[Circular]',
  getter: '[Getter, not run]',
  hidden: '[Password hidden]',
  empty: '[empty]',
};

const pickLength = ({ alone, nested }: typeof STRING_LENGTH, level: number) =>
  level === 0 ? alone : nested;

const oneLine = (text: string, length: number) => joinLines(cutText(text, length));

/** A property's name, quoted where it would not read as one. */
export function formatKey(key: Snapshot): string {
  const text = getText(key);
  if (text === undefined) {
    return isNode(key) ? `[${cutText(key.text ?? key.kind, NAME_LENGTH)}]` : `${key}`;
  }
  const shown = cutText(text, NAME_LENGTH);
  return /^[\p{L}\p{N}_$-]+$/u.test(shown) ? shown : JSON.stringify(shown);
}

/** What stands before an object's entries: its class, and for a collection its size. */
function computeTitle(node: SnapshotNode, isOpen: boolean): string {
  const { kind, name = '', size = 0 } = node;
  if (kind !== 'array' && kind !== 'set' && kind !== 'map') return name;
  const showsAllItems = size <= SHORT_ARRAY && !countCut(node) && (isOpen || !size);
  return !name && showsAllItems ? '' : `${name || 'Array'}(${formatCount(size)})`;
}

/** A long tag, such as `<div#id.one.two>`, loses whole classes where it can. */
function shortenTag(tag: string): string {
  const lastDot = tag.lastIndexOf('.', TAG_LENGTH);
  if (tag.length > TAG_LENGTH && lastDot > 0) return `${tag.slice(0, lastDot)}…>`;
  return cutText(tag, NAME_LENGTH);
}

/** React's built-in types are symbols: `react.fragment` is shown as `Fragment`. */
const formatComponentName = (name: string) =>
  name.replace(/^react\.(.)/, (_, first) => first.toUpperCase()) || 'Anonymous';

/** The entries that the line of an open object shows, and the count that they are a part of. */
function pickEntries(node: SnapshotNode, isOpen: boolean): [SnapshotEntry[], size: number] {
  const { kind, name, size = 0 } = node;
  if (kind === 'event') return [pickEventFields(node), size];
  const entries = isOpen ? (node.entries ?? []) : [];
  if (name === 'File' || name === 'Blob') {
    const fields = FILE_FIELDS.flatMap((field) => entries.filter(([key]) => key === field));
    // A user's own class of that name has other fields.
    if (fields.length > 1) return [fields, fields.length];
  }
  return [entries, size];
}

/** Writes the one-line previews of values. */
class PreviewWriter {
  readonly tokens: Token[] = [];
  private length = 0;
  /** The length at which no more entries are added. */
  private limit = LINE_LENGTH;

  add(tone: Tone, text: string, ref?: number): void {
    if (text) this.tokens.push({ tone, text, ref });
    this.length += text.length;
  }

  write(value: Snapshot, level: number): void {
    const text = getText(value);
    if (text !== undefined) this.writeString(text, value, level);
    else if (isNode(value)) this.writeNode(getLogged(value), level);
    else this.add(typeof value === 'number' ? 'number' : 'keyword', String(value));
  }

  /** Each argument gets a share of the line, so that a long one does not hide the next. */
  writeArguments({ entries = [], size = 0 }: SnapshotNode): void {
    this.writeEntries(entries, size, ([, value]) => {
      this.limit = this.length + Math.max(LINE_LENGTH / size, MIN_SHARE);
      this.write(value, 0);
      this.limit = 2 * LINE_LENGTH;
    });
  }

  /** Writes entries while there is room, and then an ellipsis if any are left. */
  private writeEntries(
    entries: SnapshotEntry[],
    size: number,
    writeEntry: (entry: SnapshotEntry) => void,
  ): void {
    let written = 0;
    for (const entry of entries) {
      if (written && this.length > this.limit) break;
      if (written) this.add('muted', ', ');
      writeEntry(entry);
      written++;
    }
    if (written < size) this.add('muted', written ? ', …' : '…');
  }

  private writeString(text: string, value: Snapshot, level: number): void {
    this.add('string', JSON.stringify(cutText(text, pickLength(STRING_LENGTH, level))));
    if (isNode(value) && value.size) this.add('note', ` (${formatAmount(value.size, value)})`);
  }

  private writeNode(node: SnapshotNode, level: number): void {
    const { kind, name = '' } = node;
    const text = oneLine(node.text ?? '', pickLength(DESCRIPTION_LENGTH, level));
    if (kind === 'undefined') this.add('keyword', 'undefined');
    else if (kind === 'number') this.add('number', text);
    else if (kind === 'bigint') this.add('number', `${text}n`);
    else if (kind === 'symbol') this.add('string', text);
    else if (kind === 'unreadable') this.add('error', `[Unreadable${text && `: ${text}`}]`);
    else if (kind === 'function') this.writeFunction(text);
    else if (kind === 'value') this.writeDescribed(name, text);
    else if (kind === 'error') this.writeError(node, level);
    else if (kind === 'node') this.writeElement(node);
    else if (kind === 'react') this.writeReact(node, text, level);
    else if (NOTES[kind]) this.add('note', NOTES[kind]);
    else this.writeContainer(node, level);
  }

  private writeFunction(name: string): void {
    this.add('keyword', 'ƒ ');
    this.add('type', `${name}()`);
  }

  /** An object that its text describes, after its class unless the text makes that plain. */
  private writeDescribed(className: string, text: string): void {
    if (className !== 'RegExp' && text !== 'Invalid Date') this.add('type', `${className} `);
    this.add(className === 'Date' || className === 'Number' ? 'number' : 'string', text);
  }

  private writeError(node: SnapshotNode, level: number): void {
    const name = getText(getField(node, 'name'));
    const message = oneLine(
      getText(getField(node, 'message')) ?? '',
      pickLength(MESSAGE_LENGTH, level),
    );
    const title = name && name !== 'Error' ? name : (node.name ?? 'Error');
    this.add('error', `${cutText(title, NAME_LENGTH)}${message && `: ${message}`}`);
  }

  private writeElement(node: SnapshotNode): void {
    const { text = '' } = node;
    this.add('tag', shortenTag(text), node.ref);
    const checked = getField(node, 'checked');
    const shown = getField(node, 'files') ?? getField(node, 'value') ?? getField(node, 'data');
    const isButtonWithoutValue = shown === '' && text.startsWith('<button');
    if (typeof checked === 'boolean') {
      this.add('keyword', checked ? ' checked' : ' unchecked');
    } else if (shown !== undefined && !isButtonWithoutValue) {
      this.add('plain', ' ');
      this.write(shown, 1);
    }
  }

  private writeReact(node: SnapshotNode, text: string, level: number): void {
    this.add('tag', `<${formatComponentName(text)}`);
    const props = level < LEVELS ? (node.entries ?? []) : [];
    let written = 0;
    for (const [key, value] of props) {
      if (this.length > this.limit) break;
      written++;
      const isText = typeof value === 'string';
      this.add('key', ` ${formatKey(key)}`);
      this.add('muted', isText ? '=' : '={');
      this.write(value, LEVELS);
      this.add('muted', isText ? '' : '}');
    }
    if (written < (node.size ?? 0)) this.add('muted', ' …');
    this.add('tag', ' />');
  }

  private writeContainer(node: SnapshotNode, level: number): void {
    const { kind, size } = node;
    const isNestedWindow = level > 0 && kind === 'window';
    const isOpen = level < LEVELS && !isNestedWindow;
    const title = computeTitle(node, isOpen);
    if (title) {
      this.add('type', title);
      if (!isOpen || !size) return;
      this.add('plain', ' ');
    }

    this.add('muted', kind === 'array' ? '[' : '{');
    this.writeEntries(...pickEntries(node, isOpen), ([key, value]) => {
      if (kind === 'map') {
        this.write(key, LEVELS);
        this.add('muted', ' => ');
      } else if (kind !== 'array' && kind !== 'set') {
        this.add('key', formatKey(key));
        this.add('muted', ': ');
      }
      this.write(value, level + 1);
    });
    this.add('muted', kind === 'array' ? ']' : '}');
  }
}

/** A value on one line. `level` is how deep inside another value it stands. */
export function computePreview(value: Snapshot, level = 0): Token[] {
  const writer = new PreviewWriter();
  writer.write(value, level);
  return writer.tokens;
}

/** A key and its value on one line. */
export const computeEntryPreview = (key: Snapshot, value: Snapshot, isMap: boolean): Token[] => [
  ...(isMap ? computePreview(key, 1) : [{ tone: 'key', text: formatKey(key) } as const]),
  { tone: 'muted', text: isMap ? ' => ' : ': ' },
  ...computePreview(value),
];

/** The arguments of a call on one line. */
export function computeArgsPreview(args: SnapshotNode): Token[] {
  const writer = new PreviewWriter();
  writer.writeArguments(getLogged(args));
  return writer.tokens;
}

export const joinTokens = (tokens: Token[]): string => tokens.map(({ text }) => text).join('');
