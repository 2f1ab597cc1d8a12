import type { Plugin } from 'vite';
import type { LazyDocgen } from '../../docgen/lazy-docgen.ts';
import type { Indexer } from '../../indexer/indexer.ts';
import type { Project } from '../../project/read-project.ts';
import { addMiddlewares } from '../add-middlewares.ts';
import { blocksPlugin } from './blocks-plugin.ts';
import { serveDocgen } from './serve-docgen.ts';
import { storyFilesPlugin } from './story-files-plugin.ts';
import { writtenNamesPlugin } from './written-names-plugin.ts';

/** Reads the props of the components that stories and docs pages name, and of no others. */
export function docgenPlugin(project: Project, indexer: Indexer, docgen: LazyDocgen): Plugin[] {
  const main: Plugin = {
    name: 'previewkit:docgen',
    configResolved(config) {
      docgen.config = config;
    },
    configureServer: addMiddlewares((server) => {
      docgen.server = server;
      return serveDocgen(project, indexer, docgen);
    }),
    closeBundle: () => docgen.close(),
  };
  const always = [main, writtenNamesPlugin(project, indexer)];
  if (!project.framework.propTypes) return always;
  return [...always, ...storyFilesPlugin(indexer, docgen), blocksPlugin(project, docgen)];
}
