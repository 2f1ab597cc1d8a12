import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { getProjectKey, type ProjectPlace } from '../../server/system/server-record.ts';
import { UserError } from '../../server/system/user-error.ts';
import {
  INSPECTION_VERSION,
  type Inspection,
  type InspectRequest,
} from '../../stories/protocol/inspection.ts';
import { CALL_PATH, type CallInput } from '../../stories/protocol/server-calls.ts';

async function post(url: URL, input: CallInput<'inspect'>): Promise<unknown> {
  const { request } = await (url.protocol === 'https:'
    ? import('node:https')
    : import('node:http'));
  // The server is this user's own, and its certificate is seldom one that Node trusts.
  const sent = request(url, { method: 'POST', agent: false, rejectUnauthorized: false });
  const [response] = (await once(sent.end(JSON.stringify(input)), 'response')) as [IncomingMessage];
  return json(response);
}

/** Has a dev server inspect a story. There is no result if it has gone, or is another project's. */
export async function askServer(
  address: string,
  place: ProjectPlace,
  { storyId, args = {}, globals = {}, selector = '' }: InspectRequest,
): Promise<Inspection | undefined> {
  const answer = await post(new URL(`${CALL_PATH}inspect`, address), {
    projectKey: getProjectKey(place),
    storyId,
    args: JSON.stringify(args),
    globals: JSON.stringify(globals),
    selector,
  }).catch(() => undefined);
  const { inspection, fault }: { inspection?: Inspection; fault?: string } = Object(answer);
  if (fault) throw new UserError(fault);
  return inspection?.version === INSPECTION_VERSION ? inspection : undefined;
}
