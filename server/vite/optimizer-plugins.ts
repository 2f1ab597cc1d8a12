import { hasRolldown, type Vite } from '../system/load-vite.ts';
import { isInPackage } from '../system/paths.ts';

/** The part of esbuild's plugin interface that is used here. Vite 7 and earlier bundle packages with it. */
export interface EsbuildHost {
  initialOptions: { outdir?: string };
  onStart(start: () => void): void;
  onEnd(end: (result: { metafile?: { inputs: object } }) => void): void;
  onResolve(
    options: { filter: RegExp },
    resolve: (request: { path: string; importer: string; kind: string }) => unknown,
  ): void;
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => Promise<unknown>): void;
}

/** The config that leaves other packages' imports of `names` for the dev server's plugins to resolve. */
export function keepOutOfBundledPackages(vite: Vite, names: string[]): object {
  if (!names.length) return {};
  const name = 'previewkit:keep-out';
  const isKeptOut = (id: string, importer = '', kind = '') =>
    names.includes(id) && isInPackage(importer) && kind.includes('import');
  const resolveId = (id: string, importer: string, { kind }: { kind: string }) =>
    isKeptOut(id, importer, kind) ? { id, external: true } : undefined;
  const setup = (host: EsbuildHost) =>
    host.onResolve({ filter: /^[\w@]/ }, ({ path, importer, kind }) =>
      isKeptOut(path, importer, kind) ? { path, external: true } : undefined,
    );
  // Vite keys its cache on these plugins' names.
  const keyed = `${name}:${names.join()}`;
  return {
    optimizeDeps: hasRolldown(vite)
      ? { rolldownOptions: { plugins: [{ name: keyed, resolveId }] } }
      : { esbuildOptions: { plugins: [{ name: keyed, setup }] } },
  };
}
