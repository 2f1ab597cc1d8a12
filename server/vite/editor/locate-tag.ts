import type { SourcePlace, WrittenTag } from '../../../addons/api/source/types.ts';
import { blank, listBlocks } from '../../source/parse-component-file.ts';

/** A start tag. Its values may hold a `>`, in quotes or in Svelte's braces. */
const START_TAG = /<!--.*?-->|<([\w$][\w$.:-]*)(?=((?:"[^"]*"|'[^']*'|\{[^}]*\}|[^>"'{])*))/gs;
const STATIC_CLASS = /\sclass=(?:"([^"]*)"|'([^']*)')/;

/** Vue takes `<my-button>` for `MyButton`. */
const simplify = (name: string) => name.replaceAll('-', '').toLowerCase();

function listTags(text: string, wanted: string) {
  let markup = text;
  for (const { start, end } of listBlocks(text))
    markup = markup.slice(0, start) + blank(markup.slice(start, end)) + markup.slice(end);
  return [...markup.matchAll(START_TAG)]
    .filter(([, name]) => name && simplify(name) === simplify(wanted))
    .map(({ 2: attributes = '', index }) => {
      const [, double, single] = STATIC_CLASS.exec(attributes) ?? [];
      const written = (double ?? single ?? '').replace(/\S*\{[^}]*\}\S*/g, '');
      const lines = markup.slice(0, index).split('\n');
      const column = (lines.at(-1)?.length ?? 0) + 1;
      return { line: lines.length, column, classes: written.match(/\S+/g) ?? [] };
    });
}

/**
 * The line of a tag in the text of its file. Vue notes none, and Svelte's is off after a preprocessor
 * or an edit. So it is the one tag that fits, by its name and the classes that it spells out.
 */
export function locateTag(text: string, given: WrittenTag): Omit<SourcePlace, 'file'> {
  const named = listTags(text, given.tag);
  const fitting = given.isComponent
    ? named
    : named.filter(({ classes }) => classes.every((each) => given.classes.includes(each)));
  const noted = fitting.filter((it) => it.line === given.line && it.column === given.column + 1);
  const most = Math.max(...fitting.map(({ classes }) => classes.length));
  const closest = given.isComponent ? [] : fitting.filter(({ classes }) => classes.length === most);
  const [only] = [noted, fitting, closest].find(({ length }) => length === 1) ?? [];
  return only ? { line: only.line, column: only.column } : {};
}
