import { escapeRegExp } from '../../../server/system/escape-regexp.ts';
import type { Finding, Source } from '../finding.ts';
import type { Edit, EditedLine, Place } from '../sides/types.ts';

const toRgb = (digits: string) =>
  `rgb(${(digits.length > 3 ? digits : digits.replace(/./g, '$&$&')).match(/../g)?.map((pair) => Number.parseInt(pair, 16))})`;

/** Without what a script writes in another way than the browser: quotes, spaces, case, colours and `px`. */
const simplify = (text: string) =>
  text
    .toLowerCase()
    .replace(/#([\da-f]{6}|[\da-f]{3})\b/g, (_, digits) => toRgb(digits))
    .replace(/["'`]/g, '')
    .replace(/(?<=\d)px\b/g, '')
    .replace(/\s*,\s*/g, ',')
    .replace(/\s+/g, ' ')
    .trim();

function has(line: EditedLine, words: string): boolean {
  const pattern = new RegExp(`(?<![\\w.#])${escapeRegExp(words)}(?![\\w%]|\\.\\d)`);
  return !!words && pattern.test(simplify(line.text));
}

/** The words in which two values differ. The rest may come from other lines. */
function trimCommonWords(was: string, now: string): [string, string] {
  const [before, after] = [was.split(' '), now.split(' ')];
  while (before.length > 1 && after.length > 1 && before[0] === after[0])
    for (const words of [before, after]) words.shift();
  while (before.length > 1 && after.length > 1 && before.at(-1) === after.at(-1))
    for (const words of [before, after]) words.pop();
  return [before.join(' '), after.join(' ')];
}

/** Svelte and Vue make one text of `{label}: {count}`, so a mark may cling to the edited value. */
function trimCommonMarks([was, now]: [string, string]): [string, string] {
  const trim = (pair: [string, string], marks: RegExp): [string, string] =>
    pair[0].match(marks)?.[0] === pair[1].match(marks)?.[0]
      ? [pair[0].replace(marks, ''), pair[1].replace(marks, '')]
      : pair;
  return trim(
    trim([was, now], /^[\p{P}\p{S}]+(?=[\p{L}\p{N}])/u),
    /(?<=[\p{L}\p{N}])[\p{P}\p{S}]+$/u,
  );
}

/** As a stylesheet or a script names it. */
const namesProperty = ({ text }: EditedLine, name: string) =>
  text.toLowerCase().replaceAll('-', '').includes(name.toLowerCase().replaceAll('-', ''));

const isEdited = ({ file, line, side, lineCount }: Source, edits: Edit[]) =>
  edits
    .filter((edit) => edit.file === file)
    .flatMap((edit) => (side === 'base' ? edit.removed : edit.added))
    .some((each) => each.line >= line && each.line < line + lineCount);

function findLine({ kind, name }: Finding, edits: Edit[], [was, now]: [string, string]) {
  const isStyle = kind === 'style' || kind === 'variable';
  const fitting = edits.flatMap(({ file, added, removed }) => {
    const gone = removed.filter((line) => has(line, was));
    const come = added.filter((line) => has(line, now));
    if (gone.length && come.length) return come.map((line) => ({ file, line }));
    // With only one value to go by, a style's line must also name its property.
    const lone = isStyle || !was || !now ? (come.length ? come : gone) : [];
    const lines = lone.filter((line) => !isStyle || namesProperty(line, name));
    return lines.map((line) => ({ file, line }));
  });
  const named = fitting.filter(({ line }) => namesProperty(line, name));
  const [only, second] = named.length ? named : fitting;
  return only && !second ? { file: only.file, line: only.line.line } : undefined;
}

/**
 * The edited line that accounts for a finding. Where that is not the declaration itself, it is the
 * one line that had the old value and has the new. There is none unless exactly one line fits.
 */
export function findEditedLine(finding: Finding, edits: Edit[]): Place | undefined {
  const { kind, place } = finding;
  if (place && isEdited(place, edits)) return { file: place.file, line: place.line };
  if (kind === 'box' || kind === 'pixels') return undefined;
  const read = (value: string | null) =>
    simplify(kind === 'element' ? (value ?? '').replace(/^<\S+> /, '') : (value ?? ''));
  const whole: [string, string] = [read(finding.old), read(finding.new)];
  const words = trimCommonWords(...whole);
  return (
    findLine(finding, edits, whole) ??
    findLine(finding, edits, words) ??
    (kind === 'text' ? findLine(finding, edits, trimCommonMarks(words)) : undefined)
  );
}
