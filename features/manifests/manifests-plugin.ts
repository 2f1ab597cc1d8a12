import type { Connect, Plugin } from 'vite';
import type { LazyDocgen } from '../../server/docgen/lazy-docgen.ts';
import type { Indexer } from '../../server/indexer/indexer.ts';
import type { Project } from '../../server/project/read-project.ts';
import { addMiddlewares } from '../../server/vite/add-middlewares.ts';
import { readUrl } from '../../server/vite/read-request.ts';
import { changeManifests } from './change-manifests.ts';
import type { Manifests } from './types.ts';

const toFileName = (name: string) => `manifests/${name}.json`;

const serveManifests =
  (getManifests: () => Promise<Manifests>, headers: object): Connect.NextHandleFunction =>
  (request, response, next) => {
    const { path } = readUrl(request);
    if (!/^\/manifests\/[^/]+\.json$/.test(path)) return next();
    const respond = (manifests: Manifests) => {
      const found = Object.entries(manifests).find(([name]) => path === `/${toFileName(name)}`);
      if (!found) return next();
      const text = JSON.stringify(found[1]);
      const own = {
        'content-type': 'application/json; charset=utf-8',
        'cache-control': 'no-store',
      };
      response.writeHead(200, { ...headers, ...own }).end(text);
    };
    getManifests().then(respond).catch(next);
  };

export type GetManifests = () => Promise<Manifests>;

/** There is none where the project has turned manifests off. Their code loads on the first call. */
export function findManifests(
  project: Project,
  indexer: Indexer,
  docgen: LazyDocgen,
): GetManifests | undefined {
  const { componentsManifest, experimentalComponentsManifest } = project.features;
  if (!(componentsManifest ?? experimentalComponentsManifest ?? true)) return undefined;
  return async () => {
    const { createManifests } = await import('./create-manifests.ts');
    const { latest } = indexer;
    const own = await createManifests(project, latest, await docgen.get());
    return changeManifests(project, own, latest.index);
  };
}

/** Serves the manifests in `dev`, and writes them in `build`. */
export function manifestsPlugin(project: Project, getManifests: GetManifests): Plugin {
  let forSite: Promise<Manifests> | undefined;
  return {
    name: 'previewkit:manifests',
    configureServer: addMiddlewares(({ config }) => [
      serveManifests(getManifests, config.server.headers ?? {}),
    ]),
    buildStart() {
      if (project.command !== 'build') return;
      // They are made while the bundler works. A fault is thrown where they are awaited.
      forSite = getManifests();
      forSite.catch(() => {});
    },
    async generateBundle() {
      const manifests = (await forSite) as Manifests;
      for (const [name, manifest] of Object.entries(manifests)) {
        const source = JSON.stringify(manifest);
        this.emitFile({ type: 'asset', fileName: toFileName(name), source });
      }
    },
  };
}
