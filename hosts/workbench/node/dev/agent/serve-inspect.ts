import type { Connect, ViteDevServer } from 'vite';
import type { Workbench } from '../../../../../features/mcp/workbench.ts';
import type { IndexResult } from '../../../../../server/indexer/indexer.ts';
import type { Project } from '../../../../../server/project/read-project.ts';
import { parseJsonObject } from '../../../../../server/system/parse-json-object.ts';
import { getProjectKey } from '../../../../../server/system/server-record.ts';
import { Refusal, serveCalls } from '../../../../../server/vite/serve-calls.ts';
import { RestartError } from './restart-notice.ts';

/** By the server's config, since Vite hands its plugins more than one object for a server. */
const workbenches = new WeakMap<object, () => Promise<Workbench>>();

/** What agents can ask of a workbench's dev server. Its code loads on first use. */
export const getWorkbench = async ({ config }: ViteDevServer): Promise<Workbench | undefined> =>
  workbenches.get(config)?.();

function parseValues(name: string, json: string): Record<string, unknown> {
  const values = parseJsonObject(json);
  if (values) return values;
  throw new Refusal(400, `"${name}" must be the JSON of an object.`);
}

/** Answers `previewkit inspect`. */
export function serveInspect(
  server: ViteDevServer,
  project: Project,
  getIndex: () => Promise<IndexResult>,
): Connect.NextHandleFunction {
  let workbench: Promise<Workbench> | undefined;
  const get = () => {
    workbench ??= import('./create-workbench.ts').then(({ createWorkbench }) =>
      createWorkbench(server, project, getIndex),
    );
    return workbench;
  };
  workbenches.set(server.config, get);
  return serveCalls({
    async inspect({ projectKey, storyId, selector, ...given }) {
      if (projectKey !== getProjectKey(project))
        throw new Refusal(409, 'This server has another project.');
      const [args, globals] = [
        parseValues('args', given.args),
        parseValues('globals', given.globals),
      ];
      return (await get()).inspect({ storyId, args, globals, selector }).then(
        (inspection) => ({ inspection }),
        // With neither, the command starts a server of its own, which has the new configuration.
        (error: Error) => (error instanceof RestartError ? {} : { fault: error.message }),
      );
    },
  });
}
