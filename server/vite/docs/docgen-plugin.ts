import type { Plugin } from 'vite';
import type { LazyDocgen } from '../../docgen/lazy-docgen.ts';
import type { Indexer } from '../../indexer/indexer.ts';
import { insertAfterChecks } from '../../patches/insert-after-checks.ts';
import type { Project } from '../../project/read-project.ts';
import { blocksPlugin } from './blocks-plugin.ts';
import { serveDocgen } from './serve-docgen.ts';
import { storyFilesPlugin } from './story-files-plugin.ts';

/** Reads the props of the components that stories and docs pages name, and of no others. */
export function docgenPlugin(project: Project, indexer: Indexer, docgen: LazyDocgen): Plugin[] {
  const main: Plugin = {
    name: 'previewkit:docgen',
    configResolved(config) {
      docgen.config = config;
    },
    configureServer(server) {
      docgen.server = server;
      const { readAhead, answer } = serveDocgen(project, indexer, docgen);
      server.middlewares.use(readAhead);
      return () => insertAfterChecks(server, [answer]);
    },
    closeBundle: () => docgen.close(),
  };
  if (!project.framework.propTypes) return [main];
  return [main, storyFilesPlugin(indexer, docgen), blocksPlugin(project, docgen)];
}
