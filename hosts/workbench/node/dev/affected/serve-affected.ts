import type { Connect, ViteDevServer } from 'vite';
import type { Project } from '../../../../../server/project/read-project.ts';
import { START_ENV } from '../../../../../server/system/start-env.ts';
import { serveCalls } from '../../../../../server/vite/serve-calls.ts';

/** Answers the sidebar's filter. Its code loads on the first call. */
export function serveAffected(server: ViteDevServer, project: Project): Connect.NextHandleFunction {
  const stopper = new AbortController();
  server.httpServer?.once('close', () => stopper.abort());
  const load = async () =>
    (await import('./create-affected-finder.ts')).createAffectedFinder(
      project,
      START_ENV,
      stopper.signal,
    );
  let finder: ReturnType<typeof load> | undefined;
  return serveCalls({
    async affected({ mayRetry }) {
      finder ??= load();
      return (await finder)(mayRetry);
    },
  });
}
