import type { Connect, Plugin } from 'vite';
import type { LazyDocgen } from '../../server/docgen/lazy-docgen.ts';
import type { Indexer } from '../../server/indexer/indexer.ts';
import type { Project } from '../../server/project/load-project.ts';
import { insertAfterChecks } from '../../server/vite/serve-routes.ts';
import { serveMcp } from '../mcp/serve-mcp.ts';
import type { Manifests } from './types.ts';

const NAMES = ['components', 'docs'] as const;

const toFileName = (name: keyof Manifests) => `manifests/${name}.json`;

const serveManifests =
  (getManifests: () => Promise<Manifests>, headers: object): Connect.NextHandleFunction =>
  (request, response, next) => {
    const name = NAMES.find((each) => request.url?.split('?')[0] === `/${toFileName(each)}`);
    if (!name) return next();
    getManifests().then((manifests) => {
      const own = {
        'content-type': 'application/json; charset=utf-8',
        'cache-control': 'no-store',
      };
      response.writeHead(200, { ...headers, ...own }).end(JSON.stringify(manifests[name]));
    }, next);
  };

/** Serves the manifests and MCP in `dev`, and writes the manifests in `build`. */
export function manifestsPlugin(project: Project, indexer: Indexer, docgen: LazyDocgen): Plugin[] {
  const { componentsManifest, experimentalComponentsManifest } = project.features;
  if (!(componentsManifest ?? experimentalComponentsManifest ?? true)) return [];
  const getManifests = async () => {
    const { createManifests } = await import('./create-manifests.ts');
    return createManifests(project, indexer.latest, await docgen.get());
  };
  let forSite: Promise<Manifests> | undefined;
  const plugin: Plugin = {
    name: 'previewkit:manifests',
    configureServer(server) {
      const { headers = {} } = server.config.server;
      return () =>
        insertAfterChecks(server, [serveManifests(getManifests, headers), serveMcp(getManifests)]);
    },
    buildStart() {
      if (project.command !== 'build') return;
      // They are made while the bundler works. A fault is thrown where they are awaited.
      forSite = getManifests();
      forSite.catch(() => {});
    },
    async generateBundle() {
      const manifests = (await forSite) as Manifests;
      for (const name of NAMES) {
        const source = JSON.stringify(manifests[name]);
        this.emitFile({ type: 'asset', fileName: toFileName(name), source });
      }
    },
  };
  return [plugin];
}
