import type { Manager } from '../../../../addons/api/manager/manager.ts';
import {
  SAVE_STORY_REQUEST,
  SAVE_TARGET,
  type SaveRequest,
  type SaveTarget,
} from '../../../../addons/api/manager/save/protocol.ts';
import type { Navigation } from '../navigation.ts';
import type { ListedEntry } from '../refs/ref-ids.ts';
import { answerRequest } from './answer-request.ts';

function findTarget({ state }: Manager): SaveTarget | null {
  const { index, storyId, story } = state.get();
  const entry: ListedEntry | undefined = index.get(storyId ?? '');
  const canSave = entry?.subtype === 'story' && !entry.refId && story?.id === entry.id;
  return canSave ? { csfId: entry.id, importPath: entry.importPath } : null;
}

/** Tells addons which story can be saved, and saves it when one asks. It needs the dev server. */
export function offerSaving(manager: Manager, navigation: Navigation): void {
  const { api, state } = manager;
  const announce = () => {
    const target = findTarget(manager);
    if (JSON.stringify(target) !== JSON.stringify(api.getAddonState(SAVE_TARGET)))
      api.setAddonState(SAVE_TARGET, target);
  };
  state.subscribe(announce);
  announce();
  // One at a time, since each needs the version that the last one wrote.
  let queue = Promise.resolve();
  api.on(SAVE_STORY_REQUEST, (request: SaveRequest) => {
    queue = queue.then(() => answerRequest(navigation, request));
  });
}
