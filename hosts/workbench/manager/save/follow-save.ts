/** Brings the page in step with a file that has just been written. */
import type { ManagerApi } from '../../../../addons/api/manager/types.ts';
import { STORY_CHANGED, STORY_MISSING, STORY_PREPARED } from '../../../../channel/core-events.ts';
import { listen } from '../../../../channel/listen.ts';
import type { SavedValue } from '../../../../stories/protocol/saving.ts';
import type { Changes } from '../../save-protocol.ts';
import type { Navigation } from '../navigation.ts';
import { askPreview, waitFor } from './ask-preview.ts';

/** The story's changes once it shows a version after `old`. There are none if it is left first. */
const awaitReload = (api: ManagerApi, storyId: string, old: string) =>
  waitFor<Changes | undefined>((give) => {
    const check = () =>
      askPreview(api, { storyId, changedArgs: true }).then(
        (now) => now.version !== old && give(now),
        () => api.getCurrentStoryData()?.id !== storyId && give(undefined),
      );
    void check();
    const leave = () => give(undefined);
    return listen(api.getChannel(), {
      [STORY_PREPARED]: check,
      [STORY_CHANGED]: leave,
      [STORY_MISSING]: leave,
    });
  });

/** Each load of a file makes its functions anew, and so their stand-ins get other numbers. */
const toText = (value: SavedValue) =>
  JSON.stringify(value).replace(/(\["opaque","[^"]*) #\d+"/g, '$1"');

/**
 * Makes the saved args the story's own, so that they follow later edits of the file too.
 * @returns The names of those that the file still does not give.
 */
export async function followStory(
  api: ManagerApi,
  storyId: string,
  saved: Changes,
): Promise<string[]> {
  const now = await awaitReload(api, storyId, saved.version);
  if (!now && api.getCurrentStoryData()?.id === storyId) return [];
  const lost: string[] = [];
  const settled: string[] = [];
  for (const change of saved.changes) {
    const left = now?.changes.find(({ name }) => name === change.name);
    // A control that was changed again meanwhile keeps that value.
    if (left && toText(left.after) !== toText(change.after)) continue;
    const isLost =
      left &&
      toText(left.before) === toText(change.before) &&
      toText(left.before) !== toText(left.after);
    (isLost ? lost : settled).push(change.name);
  }
  if (settled.length) api.resetStoryArgs({ id: storyId }, settled);
  return lost;
}

/** Selects a new story once it is listed, unless another was chosen meanwhile. */
export async function followCopy(
  navigation: Navigation,
  ids: { source: string; copy: string },
  saved: Changes,
): Promise<void> {
  const { api, state } = navigation.manager;
  const isListed = await waitFor<true>((give) => {
    const check = () => state.get().index.has(ids.copy) && give(true);
    check();
    return state.subscribe(check);
  });
  if (!isListed) return;
  // The changes have moved to the copy. The address loses them before it goes into the history.
  api.resetStoryArgs(
    { id: ids.source },
    saved.changes.map(({ name }) => name),
  );
  await askPreview(api, { storyId: ids.source, changedArgs: false }).catch(() => undefined);
  if (state.get().storyId === ids.source) navigation.select(ids.copy);
}
