import { STORY_PREPARED } from '../../../../channel/core-events.ts';
import type { ChannelLike } from '../../../../channel/types.ts';
import { FILE_VERSIONS } from '../../../../stories/protocol/saving.ts';
import { ASK_CHANGES, type ChangesQuestion } from '../../save-protocol.ts';
import type { ChangeSources } from './tell-changes.ts';

/** Answers a manager that is about to save the story on show. The code for that loads when it asks. */
export function serveChanges(channel: ChannelLike, sources: ChangeSources): void {
  let version = '';
  channel.on(STORY_PREPARED, ({ parameters }) => {
    version = Reflect.get(globalThis, Symbol.for(FILE_VERSIONS))?.[parameters.fileName] ?? '';
  });
  channel.on(ASK_CHANGES, async (question: ChangesQuestion) =>
    (await import('./tell-changes.ts')).tellChanges(channel, sources, question, () => version),
  );
}
