import { type Command, RECORD_COMMAND } from '../../../../addons/record/protocol.ts';
import { logger } from '../../../../logger/logger.ts';
import type { RecordStage } from './create-session.ts';

/** Answers the Record panel. The recorder loads when that is first opened. */
export function serveRecordings(stage: RecordStage): void {
  let session: Promise<{ obey(command: Command): Promise<void> }> | undefined;
  stage.channel.on(RECORD_COMMAND, (command: Command) => {
    session ??= import('./create-session.ts').then(({ createSession }) => createSession(stage));
    session
      .then((loaded) => loaded.obey(command))
      .catch((error) => logger.error('previewkit: the recorder failed.', error));
  });
}
