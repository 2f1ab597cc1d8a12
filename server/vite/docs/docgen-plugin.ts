import type { Plugin } from 'vite';
import { manifestsPlugin } from '../../../features/manifests/manifests-plugin.ts';
import { LazyDocgen } from '../../docgen/lazy-docgen.ts';
import type { Indexer } from '../../indexer/indexer.ts';
import type { Project } from '../../project/load-project.ts';
import { insertAfterChecks } from '../serve-routes.ts';
import { blocksPlugin } from './blocks-plugin.ts';
import { serveDocgen } from './serve-docgen.ts';
import { storyFilesPlugin } from './story-files-plugin.ts';

/** Reads the props of the components that stories and docs pages name, and of no others. */
export function docgenPlugin(project: Project, indexer: Indexer): Plugin[] {
  const docgen = new LazyDocgen(project);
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
  const isOff = project.typescript.reactDocgen === false;
  return [
    main,
    ...(isOff ? [] : [storyFilesPlugin(indexer, docgen), blocksPlugin(project, docgen)]),
    // They share the reader's thread and its results.
    ...manifestsPlugin(project, indexer, docgen),
  ];
}
