import type { Connect, Plugin } from 'vite';
import type { LazyDocgen } from '../../server/docgen/lazy-docgen.ts';
import type { Indexer } from '../../server/indexer/indexer.ts';
import type { Project } from '../../server/project/read-project.ts';
import { addMiddlewares } from '../../server/vite/add-middlewares.ts';
import { readUrl } from '../../server/vite/read-request.ts';
import type { Manifests } from './types.ts';

const NAMES = ['components', 'docs'] as const;

const toFileName = (name: keyof Manifests) => `manifests/${name}.json`;

const serveManifests =
  (getManifests: () => Promise<Manifests>, headers: object): Connect.NextHandleFunction =>
  (request, response, next) => {
    const name = NAMES.find((each) => readUrl(request).path === `/${toFileName(each)}`);
    if (!name) return next();
    getManifests().then((manifests) => {
      const own = {
        'content-type': 'application/json; charset=utf-8',
        'cache-control': 'no-store',
      };
      response.writeHead(200, { ...headers, ...own }).end(JSON.stringify(manifests[name]));
    }, next);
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
    return createManifests(project, indexer.latest, await docgen.get());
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
      for (const name of NAMES) {
        const source = JSON.stringify(manifests[name]);
        this.emitFile({ type: 'asset', fileName: toFileName(name), source });
      }
    },
  };
}
