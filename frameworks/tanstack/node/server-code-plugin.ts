import { readFile } from 'node:fs/promises';
import { isAbsolute } from 'node:path';
import type { Plugin } from 'vite';
import { getClient } from '../../../server/system/get-client.ts';
import type { EsbuildHost } from '../../../server/vite/optimizer-plugins.ts';
import type { ResolveFile } from './find-factory.ts';

const SCRIPT = /\.[cm]?[jt]sx?$/;
const IN_PACKAGE = /[\\/]node_modules[\\/]/;

const isOwnScript = (id: string) => isAbsolute(id) && SCRIPT.test(id) && !IN_PACKAGE.test(id);

async function strip(file: string, code: string, resolve: ResolveFile) {
  return (await import('./strip-server-code.ts')).stripServerCode(file, code, resolve);
}

async function loadStripped(file: string, resolve: ResolveFile) {
  const code = isOwnScript(file) && (await readFile(file, 'utf8').catch(() => ''));
  return code ? strip(file, code, resolve) : undefined;
}

/** A plugin's context, or the dev server in its place. */
interface Resolver {
  resolve(source: string, importer: string, options: object): Promise<{ id: string } | null>;
}

const resolveWith =
  (context: Resolver): ResolveFile =>
  async (source, importer) => {
    // As a scan, so that the dev server does not go on to bundle a package for this.
    const id = (await context.resolve(source, importer, { scan: true }))?.id;
    return id && isOwnScript(id) ? id : undefined;
  };

/** Keeps the code of Start's server functions, and what only they import, from the browser. */
export function serverCodePlugin(): Plugin {
  const name = 'previewkit:tanstack-server-code';
  let resolveInServer: ResolveFile = async () => undefined;
  // Vite's search for packages to bundle would otherwise find the server's own.
  const load = (file: string) => loadStripped(file, resolveInServer);
  const setup = (esbuild: EsbuildHost) =>
    esbuild.onLoad({ filter: SCRIPT }, async ({ path }) => {
      const contents = await load(path);
      return contents && { contents, loader: /\.[cm]?ts$/.test(path) ? 'ts' : 'tsx' };
    });
  return {
    name,
    enforce: 'pre',
    config(): object {
      // Before Vite 7, this hook has no context.
      const hasRolldown = !!this?.meta?.rolldownVersion;
      const bundler = hasRolldown ? 'rolldownOptions' : 'esbuildOptions';
      return {
        optimizeDeps: { [bundler]: { plugins: [hasRolldown ? { name, load } : { name, setup }] } },
      };
    },
    configureServer(server) {
      const { pluginContainer } = getClient(server);
      resolveInServer = resolveWith({
        resolve: (source, importer, options) =>
          pluginContainer.resolveId(source, importer, options),
      });
    },
    // In `load`, since a source map holds the text that a module was loaded with.
    load: {
      filter: { id: { include: SCRIPT, exclude: IN_PACKAGE } },
      handler(id) {
        return loadStripped(id, resolveWith(this));
      },
    },
    // A library can have server functions too.
    transform: {
      filter: { id: IN_PACKAGE, code: '@tanstack/react-start' },
      async handler(code, id) {
        if (!IN_PACKAGE.test(id) || !code.includes('@tanstack/react-start')) return undefined;
        const stripped = SCRIPT.test(id) && (await strip(id, code, async () => undefined));
        return stripped ? { code: stripped, map: { mappings: '' } } : undefined;
      },
    },
  };
}
