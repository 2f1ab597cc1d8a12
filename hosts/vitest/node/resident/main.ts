import { on } from 'node:events';
import { answerParent } from '../../../../server/system/run-child.ts';
import {
  MESSAGE_KEY,
  type ResidentMessage,
  type ResidentOptions,
  type RunRequest,
  readMessage,
} from './messages.ts';
import { startResidentVitest } from './start-resident-vitest.ts';

const sendToParent = process.send?.bind(process);
const send = (message: ResidentMessage) =>
  process.connected && sendToParent?.({ [MESSAGE_KEY]: message });

/** Runs tests as they are asked for, until the dev server hangs up. Playwright ends its browser on exit. */
await answerParent(async (options: ResidentOptions) => {
  const messages = on(process, 'message');
  const run = await startResidentVitest(options, (report) => send({ report }));
  send({ idle: {} });
  for await (const [sent] of messages) {
    const request = readMessage<RunRequest>(sent);
    if (request) send({ idle: await run(request) });
  }
});
