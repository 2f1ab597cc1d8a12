import type { ManagerApi } from '../../../../addons/api/manager/types.ts';
import { createId } from '../../../../channel/create-id.ts';
import {
  ASK_CHANGES,
  type Changes,
  type ChangesAnswer,
  type ChangesQuestion,
  TELL_CHANGES,
} from '../../save-protocol.ts';

/** Long enough for a busy dev server to compile a file, and for a page to load it. */
const PATIENCE_MS = 15_000;

/** Resolves with the first value that `start` gives, or with none if that takes too long. */
export function waitFor<Value>(
  start: (give: (value: Value) => void) => () => void,
): Promise<Value | undefined> {
  let stop: () => void;
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Value | undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), PATIENCE_MS);
    stop = start(resolve);
  }).finally(() => {
    clearTimeout(timer);
    stop();
  });
}

export async function askPreview(
  api: ManagerApi,
  question: Omit<ChangesQuestion, 'id'>,
): Promise<Changes> {
  const id = createId();
  const answer = await waitFor<ChangesAnswer>((give) => {
    const stop = api.on(TELL_CHANGES, (each: ChangesAnswer) => each.id === id && give(each));
    api.emit(ASK_CHANGES, { id, ...question });
    return stop;
  });
  if (answer && 'json' in answer) return JSON.parse(answer.json);
  throw new Error(
    answer?.fault ??
      'The story did not answer. Check that the dev server runs, and reload the page.',
  );
}
