import {
  SAVE_STORY_RESPONSE,
  type SavedStory,
  type SaveRequest,
  type SaveResponse,
} from '../../../../addons/api/manager/save/protocol.ts';
import { callServer } from '../../../../stories/page/call-server.ts';
import type { Navigation } from '../navigation.ts';
import { askPreview } from './ask-preview.ts';
import { followCopy, followStory } from './follow-save.ts';
import { prepareSavedNote, showSaved } from './show-saved.ts';

function explainFailure(error: Error): never {
  const isOffline = error instanceof TypeError;
  throw isOffline ? new Error('The dev server did not answer. Is it still running?') : error;
}

async function save(navigation: Navigation, payload: SaveRequest['payload']): Promise<SavedStory> {
  const { api, state } = navigation.manager;
  const { csfId: storyId, importPath: file, changedArgs = false, args, play, name } = payload;
  const entry = state.get().index.get(storyId);
  if (entry?.subtype !== 'story' || navigation.findRef(storyId))
    throw new Error(`This project has no story with the id “${storyId}”.`);
  const shown = await askPreview(api, { storyId, changedArgs, args, isForPlay: !!play });
  const result = await callServer('saveStory', {
    storyId,
    file,
    version: shown.version,
    changes: JSON.stringify(shown.changes),
    play: play?.code ?? '',
    imports: play?.imports ?? [],
    spies: play?.spies ?? [],
    replacesPlay: !!play?.replaces,
    isNew: name !== undefined,
    name: name ?? '',
  }).catch(explainFailure);
  if ('refusal' in result) throw new Error(result.refusal);

  const { created, version } = result;
  const sourceFileName = file.slice(file.lastIndexOf('/') + 1);
  if (created) await followCopy(navigation, { source: storyId, copy: created.id }, shown);
  else {
    const lost =
      version === shown.version
        ? shown.changes.map((each) => each.name)
        : await followStory(api, storyId, shown);
    if (lost.length)
      throw new Error(
        `${sourceFileName} now has the new ${lost.join(', ')}, but other code overrides that as the story loads. Change it there.`,
      );
  }
  showSaved(`Saved “${created?.name ?? entry.name}” to ${sourceFileName}`);
  return {
    csfId: storyId,
    sourceFileName,
    sourceStoryName: entry.name,
    sourceStoryExportName: entry.exportName,
    newStoryId: created?.id,
    newStoryName: created?.name,
    newStoryExportName: created?.exportName,
  };
}

/** Saves, and answers once the page shows what was saved. It never rejects. */
export async function answerRequest(navigation: Navigation, request: SaveRequest): Promise<void> {
  const id = request?.id;
  prepareSavedNote();
  const response = await save(navigation, request?.payload).then(
    (payload): SaveResponse => ({ id, success: true, payload, error: null }),
    (error: Error): SaveResponse => ({ id, success: false, payload: null, error: error.message }),
  );
  navigation.manager.api.emit(SAVE_STORY_RESPONSE, response);
}
