import type { Connect, ViteDevServer } from 'vite';
import type { IndexResult } from '../../../../../server/indexer/indexer.ts';
import type { Project } from '../../../../../server/project/read-project.ts';
import { serveCalls } from '../../../../../server/vite/serve-calls.ts';
import type { TestRun } from '../../../../../stories/protocol/test-results.ts';
import type { TestSession } from './test-session.ts';

export interface StoryTests {
  /**
   * Tests these stories with their `story.test()`s, or all, after any run that is ahead. The sidebar
   * shows it. It rejects with a `UserError` for an unknown id, and if the run fails or is stopped.
   */
  run(storyIds: string[] | undefined, signal?: AbortSignal): Promise<TestRun>;
}

/** By the server's config, since Vite hands its plugins more than one object for a server. */
const sessions = new WeakMap<object, () => Promise<TestSession>>();

/** An edit to the config makes a new server in this process, which goes on watching. */
let wasWatching = false;

/** The tests of a workbench's dev server. */
export const getStoryTests = ({ config }: ViteDevServer): StoryTests => ({
  async run(storyIds, signal) {
    const getSession = sessions.get(config);
    if (!getSession) throw new Error('This server is no workbench, so it runs no tests.');
    return (await getSession()).run(storyIds, signal);
  },
});

/** Answers the sidebar's buttons. The code loads, and Vitest starts, on first use. */
export function serveTests(
  server: ViteDevServer,
  project: Project,
  getIndex: () => Promise<IndexResult>,
): Connect.NextHandleFunction {
  let session: Promise<TestSession> | undefined;
  const getSession = () => {
    session ??= import('./test-session.ts').then(
      ({ TestSession }) => new TestSession(server, project, getIndex),
    );
    return session;
  };
  sessions.set(server.config, getSession);
  server.httpServer?.once('listening', async () => {
    if (wasWatching) (await getSession()).watch(true);
  });
  server.httpServer?.once('close', async () => (await session)?.close());
  return serveCalls({
    async startTests({ storyIds }) {
      await (await getSession()).start(storyIds.length ? storyIds : undefined);
      return null;
    },
    async stopTests() {
      (await session)?.stop();
      return null;
    },
    async watchTests({ isOn }) {
      wasWatching = isOn;
      (await getSession()).watch(isOn);
      return null;
    },
  });
}
