import { isIdentifier } from '../../../addons/api/text.ts';
import { traceFactory } from '../../../server/indexer/read-story-file.ts';
import { toNames } from '../../../server/source/syntax.ts';
import { computeStoryName } from '../../../stories/csf/ids.ts';
import type { Draft } from '../code/draft.ts';
import { readField } from '../code/objects.ts';
import { printString } from '../code/print-syntax.ts';
import { Refusal } from '../refusal.ts';
import { findAnnotation, getNameKey, openStory } from './annotations.ts';
import { type DeclaredStory, findStory } from './find-story.ts';

/** `with a long label` becomes `WithALongLabel`, and `2 items` becomes `_2Items`. */
export function computeExportName(name: string, canEncode: Draft['options']['canEncode']): string {
  const words = name.replace(/['’]/g, '').match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? [];
  if (!words.length) throw new Refusal('The name of a story needs a letter or a digit.');
  const joined = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('');
  const usable = [...joined].filter((each) => canEncode(each) && isIdentifier(`_${each}`)).join('');
  return isIdentifier(usable) ? usable : usable ? `_${usable}` : 'Story';
}

function printCopy(draft: Draft, story: DeclaredStory, copy: string): string[] {
  const { code, style } = draft;
  const { local, declaration, value, assignments } = story;
  if (story.isFactory) return [`export const ${copy} = ${local}.extend({})${style.semicolon}`];
  if (toNames(value) && assignments.length)
    throw new Refusal(
      `${local} is another name for ${draft.text(value)}, so a copy would change it too. Write it as \`${draft.text(value)}.bind({})\`.`,
    );
  const rest = code.slice(declaration.id.start + local.length, declaration.end);
  const head =
    declaration.type === 'VariableDeclarator'
      ? `export const ${copy}${rest}${style.semicolon}`
      : `export ${code.slice(declaration.start, declaration.id.start)}${copy}${rest}`;
  const others = assignments
    .filter(({ key }) => key !== 'storyName')
    .map(({ expression: { start, end } }) => code.slice(start + local.length, end));
  return [head, ...others.map((text) => copy + text + style.semicolon)];
}

/** Whether a copy has a name from a spread or from the story that it extends, or may have. */
function inheritsName(draft: Draft, exportName: string, key: string): boolean {
  const { isFactory, value } = findStory(draft, exportName);
  if (!isFactory) return !!findAnnotation(draft, exportName, key).inherited;
  const inputs = traceFactory(draft.scope, value)?.inputs;
  return inputs?.some((input) => input && readField(draft.scope, input, key)) ?? true;
}

const simplify = (text: string) => text.toLowerCase().replaceAll(' ', '');

/** Adds a copy of a story to the end of its file, and returns the name that the copy is exported by. */
export async function copyStory(
  source: Draft,
  exportName: string,
  name: string,
): Promise<[Draft, string]> {
  const { code, names, style } = source;
  const wanted = computeExportName(name, source.options.canEncode);
  let copy = wanted;
  for (let count = 1; names.has(copy); count++) copy = `${wanted}Story${count > 1 ? count : ''}`;
  const lines = printCopy(source, findStory(source, exportName), copy);
  const end = code.trimEnd().length;
  source.edits.appendLeft(source.findLineEnd(end) ?? end, ['', '', ...lines].join(style.lineEnd));

  let draft = await openStory(await source.apply(), copy);
  const key = getNameKey(draft, copy);
  if (key === 'name') {
    findAnnotation(draft, copy, 'storyName').remove();
    draft = await draft.apply();
  }
  const annotation = findAnnotation(draft, copy, key);
  const needsName = simplify(computeStoryName(copy)) !== simplify(name);
  if (needsName || inheritsName(draft, copy, key)) annotation.set(() => printString(draft, name));
  else annotation.remove();
  return [await draft.apply(), copy];
}
