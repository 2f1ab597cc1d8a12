import { createId } from '../../../../channel/create-id.ts';
import type { ManagerApi } from '../types.ts';
import {
  SAVE_STORY_REQUEST,
  SAVE_STORY_RESPONSE,
  type SavedStory,
  type SaveRequest,
  type SaveResponse,
} from './protocol.ts';

/** Asks the workbench to save. It rejects with the cause of a refusal. */
export const requestSave = (api: ManagerApi, payload: SaveRequest['payload']) =>
  new Promise<SavedStory>((resolve, reject) => {
    const id = createId();
    const stop = api.on(SAVE_STORY_RESPONSE, (response: SaveResponse) => {
      if (response.id !== id) return;
      stop();
      if (response.success) resolve(response.payload);
      else reject(new Error(response.error));
    });
    api.emit(SAVE_STORY_REQUEST, { id, payload } satisfies SaveRequest);
  });
