import { GLOBALS_UPDATED, SET_CURRENT_STORY, SET_GLOBALS } from '../../channel/core-events.ts';
import type { Globals, Parameters } from '../../channel/events.ts';
import { listen } from '../../channel/listen.ts';
import type { ChannelLike } from '../../channel/types.ts';
import { logger } from '../../logger/logger.ts';
import { PARAM_KEY } from './constants.ts';
import type { measureDocs } from './session/measure-docs.ts';

/** Switches measuring on a docs page, which may have no story for the decorator to run around. */
export function watchDocs(
  channel: ChannelLike,
  load: () => Promise<{ measureDocs: typeof measureDocs }>,
): () => void {
  let page: { id: string; parameters: Parameters } | undefined;
  let globals: Globals = {};
  let session: ReturnType<typeof measureDocs> | undefined;
  const isOn = () => globals[PARAM_KEY] && page && !page.parameters?.measure?.disable;

  function update(nextPage: typeof page, nextGlobals = globals) {
    [page, globals] = [nextPage, nextGlobals];
    if (!isOn()) {
      session?.stop();
      session = undefined;
      return;
    }
    load().then(
      (module) => {
        if (!page || !isOn()) return;
        session ??= module.measureDocs(channel);
        session.update(page.parameters, globals);
      },
      (error) => logger.error('previewkit: the addon "measure" failed to load.', error),
    );
  }

  const stop = listen(channel, {
    docsPrepared: (next) => update(next),
    [SET_CURRENT_STORY]: (next) => next?.storyId === page?.id || update(undefined),
    [SET_GLOBALS]: (next) => update(page, next?.globals),
    // What one of its stories fixes is not for the whole page.
    [GLOBALS_UPDATED]: (next) => update(page, next?.userGlobals),
  });
  return () => {
    stop();
    update(undefined);
  };
}
