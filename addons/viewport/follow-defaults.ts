import { STORY_PREPARED } from '../../channel/core-events.ts';
import type { ManagerApi } from '../api/manager/types.ts';
import { readDefault } from './compute-viewport.ts';
import { PARAM_KEY } from './constants.ts';

/**
 * Drops the user's choice on coming to a story with another `defaultViewport`, so that the story
 * starts as its author meant. The first story keeps the choice, which came from the address.
 */
export function followDefaults(api: ManagerApi): () => void {
  let last: string | undefined;
  return api.on(STORY_PREPARED, ({ parameters }) => {
    const initial = readDefault(parameters?.[PARAM_KEY] ?? {});
    const before = last;
    last = JSON.stringify(initial);
    const chosen = api.getUserGlobals()[PARAM_KEY];
    const hasChosen = typeof chosen === 'string' || !!chosen?.value;
    if (before && before !== last && initial.value && hasChosen)
      api.updateGlobals({ [PARAM_KEY]: { value: undefined, isRotated: false } });
  });
}
