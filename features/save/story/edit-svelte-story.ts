/** Edits a `<Story>` of a `.stories.svelte` file, by way of a script that stands for it. */
import MagicString from 'magic-string';
import { isIdentifier } from '../../../addons/api/text.ts';
import { ModuleScope } from '../../../server/source/module-scope.ts';
import { parseModule } from '../../../server/source/parse-module.ts';
import { getIndent } from '../../../server/source/read-source.ts';
import { readStories, type TagStory } from '../../../server/source/svelte-csf/read-stories.ts';
import {
  findAttribute,
  findExpression,
  type Tag,
  toNode,
} from '../../../server/source/svelte-csf/tags.ts';
import { computeExportName, computeStoryName, toSlug } from '../../../stories/csf/ids.ts';
import type { DraftOptions } from '../code/draft.ts';
import { BLOCK_START } from '../code/print-syntax.ts';
import { Refusal } from '../refusal.ts';
import { computeExportName as computeSafeName } from './copy-story.ts';
import { type EditedFile, editStory, type StoryEdit } from './edit-story.ts';

const STORY = '$$story';
/** It ends the file's own script. */
const BORDER = '/* $$ */';
const SHORT_ARGS = 60;
const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

const getLineEnd = (code: string) => (code.includes('\r\n') ? '\r\n' : '\n');

function findTagStory(stories: TagStory[], exportName: string): TagStory {
  const story = stories.find((each) => each.exportName === exportName);
  if (!story) throw new Refusal(`The file has no story ${exportName}.`);
  if (story.tag.attributes.some(({ type }) => type === 'SpreadAttribute'))
    throw new Refusal(
      `The tag of ${exportName} spreads its props, which may hold its args. Write them out, or edit it by hand.`,
    );
  return story;
}

/** What goes before a new attribute: a new line if the last one has a line of its own. */
function getGap(code: string, { attributes }: Tag): string {
  const start = attributes.at(-1)?.start ?? 0;
  return /\r?\n[ \t]*$/.exec(code.slice(0, start))?.[0] ?? ' ';
}

function printName(name: string, { canEncode }: DraftOptions): string {
  const toEntity = (letter: string) =>
    /["&{}]/.test(letter) || !canEncode(letter) ? `&#${letter.codePointAt(0)};` : letter;
  return `name="${[...name].map(toEntity).join('').replace(BLOCK_START, '&lt;')}"`;
}

/** Adds a copy of a story's tag below the last story. */
function copyTag(code: string, source: string, name: string, options: DraftOptions) {
  const { stories } = readStories(options.path, code);
  const { tag } = findTagStory(stories, source);
  const derived = computeExportName(name);
  const isUsable = isIdentifier(derived) && [...derived].every(options.canEncode);
  const exportName = isUsable ? derived : computeSafeName(name, options.canEncode);
  const toIdEnd = (each: string) => toSlug(computeStoryName(each));
  const nameOf = (story: TagStory) => story.name ?? computeStoryName(story.exportName);
  const rival = stories.find(
    (each) =>
      nameOf(each).toLowerCase() === name.toLowerCase() ||
      toIdEnd(each.exportName) === toIdEnd(exportName),
  );
  if (rival)
    throw new Refusal(`This file has a story named “${nameOf(rival)}”. Choose another name.`);

  const copy = new MagicString(code);
  const names = [printName(name, options), ...(isUsable ? [] : [`exportName="${exportName}"`])];
  const [first, second] = ['name', 'exportName'].flatMap((each) => findAttribute(tag, each) ?? []);
  if (first) copy.update(first.start, first.end, names.join(getGap(code, tag)));
  if (second) copy.remove(code.slice(0, second.start).trimEnd().length, second.end);
  const { start, end } = stories.at(-1)?.tag ?? tag;
  const gap = getLineEnd(code).repeat(2) + getIndent(code, start);
  const text = code.slice(0, end) + gap + copy.slice(tag.start, tag.end) + code.slice(end);
  return { code: text, exportName };
}

/** Gives the imports that an edit has added the indent of the script's other statements. */
function indentImports(edited: string, script: string): string {
  const [, indent = ''] = /^([ \t]*)\S/m.exec(script) ?? [];
  const known = new Set(script.split(/\r?\n/));
  return edited.replace(/^import\b.*/gm, (line) => (known.has(line) ? line : indent + line));
}

/** On a tag of one line, short args stay on that line. */
function fold(args: string): string {
  const line = args.replace(/,?\r?\n\s*(?=\})/g, ' ').replace(/\r?\n\s*/g, ' ');
  return line.length <= SHORT_ARGS && !/`|\/\/|\[\r?\n/.test(args) ? line : args;
}

async function editTag(code: string, edit: StoryEdit, options: DraftOptions): Promise<string> {
  const { root, meta, stories } = readStories(options.path, code);
  const { tag, chain } = findTagStory(stories, edit.exportName);
  const block = root.module ?? root.instance;
  const { start = 0, end = 0 } = block ? toNode(block.content) : {};
  const script = code.slice(start, end);
  const isTyped = /\blang=["']?ts/.test(code.slice(block?.start, start));
  const path = `${options.path}.${isTyped ? 'ts' : 'js'}`;
  const gap = getGap(code, tag);

  const { changes, play } = edit;
  const keys = [
    ...(changes.length || play?.spies.length ? ['args'] : []),
    ...(play ? ['play'] : []),
  ];
  const fields = keys.map((key) => {
    const attribute = findAttribute(tag, key);
    const value = attribute && findExpression(attribute);
    const text = value ? code.slice(value.start, value.end) : key === 'args' ? '{}' : 'undefined';
    const indent = getIndent(code, (attribute ?? tag.attributes.at(-1) ?? tag).start);
    return { key, attribute, line: `${indent}${key}: ${text},`, text };
  });
  // A value that the rest of the file uses is not this story's to change, and its import stays.
  const rest = new MagicString(code).remove(start, end);
  for (const { attribute } of fields) if (attribute) rest.remove(attribute.start, attribute.end);
  const scope = new ModuleScope(block?.content.body.map(toNode) ?? []);
  const used = [...new Set(rest.toString().match(WORD))].filter(
    (word) => scope.values.has(word) || scope.table.imports.has(word),
  );
  const standIn = [
    script,
    BORDER,
    `export default { ...${meta.object ? code.slice(meta.object.start, meta.object.end) : '{}'} }`,
    `void [${used}]`,
    `export const ${STORY}${isTyped ? ': object' : ''} = {`,
    ...fields.map(({ line }) => line),
    '}',
  ].join(getLineEnd(code));

  const hasPlay = !!findAttribute(tag, 'play');
  if (play && hasPlay && !play.mayReplace)
    throw new Refusal(`${edit.exportName} has a \`play\` already. Save this one as a new story.`);
  const edited = await editStory(
    standIn,
    {
      exportName: STORY,
      changes: changes.map((each) => ({ ...each, isInherited: each.isInherited || !!chain[1] })),
      play: play && { ...play, mayReplace: true },
    },
    { ...options, path, isInMarkup: true },
  );

  const result = new MagicString(code);
  const border = edited.code.lastIndexOf(getLineEnd(code) + BORDER);
  result.update(start, end, indentImports(edited.code.slice(0, border), script));
  const after = new ModuleScope((await parseModule(options.vite, path, edited.code)).body);
  for (const { key, attribute, text } of fields) {
    const value = after.fields(after.exports.get(STORY)).get(key);
    const printed = edited.code.slice(value?.start, value?.end);
    const isInLine =
      key === 'args' && !code.slice(tag.start, tag.attributes.at(-1)?.end).includes('\n');
    const written = isInLine ? fold(printed) : printed;
    if (!value || written === text) continue;
    if (attribute) result.update(attribute.start, attribute.end, `${key}={${written}}`);
    else result.appendLeft(tag.attributes.at(-1)?.end ?? 0, `${gap}${key}={${written}}`);
  }
  return result.toString();
}

/** As `editStory` does for a script. */
export async function editSvelteStory(
  code: string,
  edit: StoryEdit,
  options: DraftOptions,
): Promise<EditedFile> {
  const name = edit.name?.trim().replace(/\s+/g, ' ');
  const hasEdit = edit.changes.length > 0 || !!edit.play;
  if (name === undefined && !hasEdit) throw new Refusal('Nothing has changed.');
  if (edit.play?.code.includes(`${edit.exportName}.play`))
    throw new Refusal(
      `The recording starts where the \`play\` of ${edit.exportName} ends, and one <Story> cannot call another's. Copy its steps to the end of that \`play\`.`,
    );
  const copy = name === undefined ? undefined : copyTag(code, edit.exportName, name, options);
  const { code: start, exportName } = copy ?? { code, exportName: edit.exportName };
  const play = edit.play && { ...edit.play, mayReplace: edit.play.mayReplace || !!copy };
  const edited = hasEdit ? await editTag(start, { ...edit, exportName, play }, options) : start;
  // It throws if the edit has broken the file.
  readStories(options.path, edited);
  return { code: edited, created: name === undefined ? undefined : { exportName, name } };
}
