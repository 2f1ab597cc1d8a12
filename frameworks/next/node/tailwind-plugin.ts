import type { Plugin } from 'vite';
import { withoutQuery } from '../../../addons/api/text.ts';
import { readDependencies } from '../../../server/system/packages.ts';
import { isInside, toPosix } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { importDefault } from './import-default.ts';

const LOADER = '@tailwindcss/turbopack';
const STYLESHEET = /^[^\0?]+\.css(\?(?!(.*&)?(raw|url)\b).*)?$/;
const HAS_CLASSES = /\.([jt]sx?|mdx)$/;

/** What Tailwind's loader asks of a bundler. */
interface LoaderContext {
  resource: string;
  resourcePath: string;
  getOptions(): object;
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  async(): (error: unknown, css: string) => void;
}

type Loader = (this: LoaderContext, css: string) => Promise<void>;

/**
 * Runs Tailwind's loader for Turbopack, if the app lists it. `create-next-app` sets that up in place
 * of a PostCSS config, so Vite alone would make none of the classes.
 */
export async function loadTailwindPlugins(dir: string): Promise<Plugin[]> {
  if (!(LOADER in readDependencies(dir))) return [];
  const loader = (await importDefault(dir, LOADER).catch((error) => {
    throw new UserError(`${LOADER} could not be loaded. Install the project's packages.`, error);
  })) as Loader;
  /** By stylesheet, the folders in which Tailwind looks for class names. */
  const searched = new Map<string, string[]>();
  const plugin: Plugin = {
    name: 'previewkit:next-tailwind',
    enforce: 'pre',
    configureServer(server) {
      server.watcher.on('add', (file) => {
        if (!HAS_CLASSES.test(file)) return;
        for (const [id, folders] of searched) {
          const module = server.moduleGraph.getModuleById(id);
          if (module && folders.some((folder) => isInside(folder, toPosix(file))))
            void server.reloadModule(module);
        }
      });
    },
    async transform(source, id) {
      if (!STYLESHEET.test(id)) return undefined;
      const folders: string[] = [];
      const code = await new Promise<string>((resolve, reject) => {
        const context: LoaderContext = {
          resource: id,
          resourcePath: withoutQuery(id),
          getOptions: () => ({ base: dir, optimize: false }),
          addDependency: (file) => this.addWatchFile(toPosix(file)),
          addContextDependency: (folder) => folders.push(toPosix(folder)),
          async: () => (error, css) => (error ? reject(error) : resolve(css)),
        };
        loader.call(context, source).catch(reject);
      });
      searched.set(id, folders);
      // The loader gives no source map.
      return code === source ? undefined : { code, map: { mappings: '' } };
    },
  };
  return [plugin];
}
