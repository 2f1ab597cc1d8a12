import {
  CALL_PATH,
  type CallInput,
  type CallName,
  type CallResult,
} from '../protocol/server-calls.ts';

/** Asks the dev server. It rejects with the server's reason, and in a built site, which has none. */
export async function callServer<Name extends CallName>(
  name: Name,
  input: CallInput<Name>,
): Promise<CallResult<Name>> {
  const response = await fetch(CALL_PATH + name, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(input),
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
