import { readStoryFile } from '../../../server/indexer/read-story-file.ts';
import { computeStoryName, toSlug } from '../../../stories/csf/ids.ts';
import type { ArgChange } from '../../../stories/protocol/saving.ts';
import { Draft, type DraftOptions } from '../code/draft.ts';
import { removeOrphans } from '../code/edit-imports.ts';
import { unfold } from '../code/unfold.ts';
import { Refusal } from '../refusal.ts';
import { openStory } from './annotations.ts';
import { computeExportName, copyStory } from './copy-story.ts';
import { findStory } from './find-story.ts';
import { TEST_MODULES } from './import-test-names.ts';
import { writeArgs } from './write-args.ts';
import { type Play, writePlay } from './write-play.ts';

export interface StoryEdit {
  exportName: string;
  changes: ArgChange[];
  /** @default none */
  play?: Play;
  /** Edits a copy that gets this name. @default the story itself is edited */
  name?: string;
}

export interface EditedFile {
  code: string;
  created?: { exportName: string; name: string };
}

const listStories = ({ scope }: Draft) =>
  readStoryFile(scope, { scopes: [], unresolved: [] }).stories;

const toIdEnd = (exportName: string) => toSlug(computeStoryName(exportName));

function checkName(draft: Draft, name: string): void {
  const wanted = computeExportName(name, () => true);
  const rival = listStories(draft).find(
    (story) =>
      story.name.toLowerCase() === name.toLowerCase() ||
      (toIdEnd(story.exportName) === toIdEnd(wanted) && story.exportName !== wanted) ||
      (story.exportName === wanted && story.name === computeStoryName(wanted)),
  );
  if (rival) throw new Refusal(`This file has a story named “${rival.name}”. Choose another name.`);
}

function findCopy(draft: Draft, exportName: string) {
  const story = listStories(draft).find((each) => each.exportName === exportName);
  if (!story)
    throw new Refusal(
      `The meta's \`includeStories\` or \`excludeStories\` would hide ${exportName}. Change that, or choose another name.`,
    );
  if (story.id)
    throw new Refusal('A copy would have the same `parameters.__id`. Take that out first.');
  return { exportName, name: story.name };
}

/** A story file's code with one story changed or added. It throws a `Refusal` where it cannot be. */
export async function editStory(
  code: string,
  edit: StoryEdit,
  options: DraftOptions,
): Promise<EditedFile> {
  const { changes, play } = edit;
  const name = edit.name?.trim().replace(/\s+/g, ' ');
  const isNew = name !== undefined;
  if (!isNew && !changes.length && !play) throw new Refusal('Nothing has changed.');
  const source = await Draft.open(code, options);
  if (isNew) checkName(source, name);
  let [draft, exportName] = isNew
    ? await copyStory(source, edit.exportName, name)
    : [await openStory(source, edit.exportName), edit.exportName];
  if (changes.length) draft = await writeArgs(draft, exportName, changes);
  if (play)
    draft = await writePlay(
      draft,
      exportName,
      { ...play, mayReplace: play.mayReplace || isNew },
      edit.exportName,
    );
  draft = await removeOrphans(draft, code, (module) => TEST_MODULES.includes(module));
  draft = await unfold(draft, code, (each) => {
    const { statement, assignments } = findStory(each, exportName);
    return [statement, ...assignments.map((assignment) => assignment.statement)];
  });
  return { code: draft.code, created: isNew ? findCopy(draft, exportName) : undefined };
}
