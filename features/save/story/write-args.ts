import { isDeepStrictEqual } from 'node:util';
import { traceFactory } from '../../../server/indexer/read-story-file.ts';
import type { ArgChange } from '../../../stories/protocol/saving.ts';
import type { Draft } from '../code/draft.ts';
import { findKey, followOwn, type ObjectNode } from '../code/objects.ts';
import { printBlock } from '../code/print-syntax.ts';
import { findAnnotation } from './annotations.ts';
import { EnumMembers } from './enum-members.ts';
import { createCodeFinder } from './find-code.ts';
import { findStory } from './find-story.ts';
import { setKeys } from './patch-value.ts';
import type { Writing } from './print-value.ts';

/** The object literal of the story's own args. One that has none gets one, over what it had. */
async function openArgs(draft: Draft, exportName: string): Promise<[Draft, ObjectNode]> {
  const { value, inherited, set } = findAnnotation(draft, exportName, 'args');
  const node = value && followOwn(draft, value);
  if (node?.type === 'ObjectExpression') return [draft, node];
  const base = value ? draft.text(value) : inherited;
  set(printBlock(draft, '{}', base && base !== 'undefined' ? [() => `...${base}`] : []));
  return openArgs(await draft.apply(), exportName);
}

export async function writeArgs(
  given: Draft,
  exportName: string,
  changes: ArgChange[],
): Promise<Draft> {
  const [draft, args] = await openArgs(given, exportName);
  const story = findStory(draft, exportName);
  const extendsStory =
    story.isFactory && traceFactory(draft.scope, story.value)?.inputs.length !== 1;
  const members = await EnumMembers.read(draft, story, changes);
  const keys = changes.map((change) => {
    const { name: key, before, after, isInherited } = change;
    // An unset arg is taken out, unless a value from elsewhere would then show through.
    const isTakenOut =
      isDeepStrictEqual(after, ['literal', 'undefined']) &&
      !(isInherited || extendsStory || findKey(draft, args, key).others.length);
    const findInFile = createCodeFinder(draft, story, change);
    const writing: Writing = {
      draft,
      path: key,
      keys: [key],
      findCode: (value, path) => findInFile(value) ?? members.find(value, path),
    };
    return { key, writing, before, after: isTakenOut ? undefined : after };
  });
  setKeys(draft, args, keys);
  return members.apply();
}
