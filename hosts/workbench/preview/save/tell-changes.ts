import type { ChannelLike } from '../../../../channel/types.ts';
import type { Project } from '../../../../stories/annotations.ts';
import { readStoryExport } from '../../../../stories/csf/read-story-export.ts';
import type { ProjectModules } from '../../../../stories/page/modules.ts';
import type { Preview } from '../../../../stories/preview.ts';
import {
  type Changes,
  type ChangesAnswer,
  type ChangesQuestion,
  TELL_CHANGES,
} from '../../save-protocol.ts';
import type { StoryView } from '../story-view.ts';
import { computeChanges } from './compute-changes.ts';

export interface ChangeSources {
  view: StoryView;
  preview: Preview;
  project: Project;
  modules: ProjectModules;
}

async function readChanges(
  { view, preview, project, modules }: ChangeSources,
  { storyId, changedArgs, args: json = '{}' }: ChangesQuestion,
  getVersion: () => string,
): Promise<Changes> {
  const entry = view.entries.get(storyId);
  const isShown = () => view.shownStory?.info.id === storyId;
  const exports = entry && isShown() && (await modules.load(entry.importPath));
  const story = view.shownStory;
  if (!exports || !story || !isShown()) throw new Error('Only the story on show can be saved.');
  const { meta } = readStoryExport(exports[entry.exportName ?? ''], exports.default);
  const args = changedArgs ? preview.computeArgs(story) : story.info.initialArgs;
  const changes = computeChanges(
    story.info,
    { ...args, ...JSON.parse(json) },
    { ...project.args, ...meta.args },
  );
  return { version: getVersion(), changes };
}

export async function tellChanges(
  channel: ChannelLike,
  sources: ChangeSources,
  question: ChangesQuestion,
  getVersion: () => string,
): Promise<void> {
  const outcome = await readChanges(sources, question, getVersion).then(
    (changes) => ({ json: JSON.stringify(changes) }),
    (error: Error) => ({ fault: error.message }),
  );
  channel.emit(TELL_CHANGES, { id: question.id, ...outcome } satisfies ChangesAnswer);
}
