// The process in which `inspect` serves the project, if no dev server is running.

import { getWorkbench } from '../hosts/workbench/node/dev/agent/serve-inspect.ts';
import { answerParent } from '../server/system/run-child.ts';
import { Reporter } from '../server/terminal/reporter.ts';
import type { InspectRequest } from '../stories/protocol/inspection.ts';
import { createDevServer } from './create-dev-server.ts';
import { findFreePort } from './find-free-port.ts';

const host = '127.0.0.1';

await answerParent(
  async ({ request, configDir }: { request: InspectRequest; configDir?: string }) => {
    const listening = { host, strictPort: false, open: false };
    const { server } = await createDevServer({ configDir, docs: false }, listening, new Reporter());
    await server.listen(await findFreePort(host));
    return (await getWorkbench(server))?.inspect(request);
  },
);
