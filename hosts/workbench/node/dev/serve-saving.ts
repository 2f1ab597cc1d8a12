import type { Connect, ViteDevServer } from 'vite';
import type { IndexResult } from '../../../../server/indexer/indexer.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { serveCalls } from '../../../../server/vite/serve-calls.ts';

/** Writes what the workbench saves to a story. Its code loads on the first call. */
export const serveSaving = (
  server: ViteDevServer,
  project: Project,
  getIndex: () => Promise<IndexResult>,
): Connect.NextHandleFunction =>
  serveCalls({
    async saveStory(input) {
      const { saveStory } = await import('../../../../features/save/save-story.ts');
      const { createResolver } = await import('../../../../server/source/create-resolver.ts');
      return saveStory(project, await getIndex(), input, createResolver(project, server.config));
    },
  });
