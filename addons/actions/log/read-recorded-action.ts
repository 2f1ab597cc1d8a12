import type { UserValue } from '../../../channel/events.ts';
import { restore } from '../snapshot/restore.ts';
import { readPayload } from './read-payload.ts';

export interface RecordedAction {
  name: string;
  /** One for each argument of the call, rebuilt from its snapshot. */
  args: UserValue[];
}

/** The call in an EVENT_ID payload, ours or Storybook's, or `undefined` when it is malformed. */
export function readRecordedAction(payload: unknown): RecordedAction | undefined {
  const call = readPayload(payload);
  return (
    call && {
      name: call.name,
      args: restore({ ...call.record.args, name: undefined }) as unknown[],
    }
  );
}
