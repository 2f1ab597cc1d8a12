import { join } from 'node:path';
import type { Plugin } from 'vite';
import type { Project } from '../project/read-project.ts';
import { isInPackage } from '../system/paths.ts';

async function readTsconfigPaths(viteRoot: string) {
  const { createPathsMatcher, getTsconfig } = await import('get-tsconfig');
  const config = getTsconfig(viteRoot) ?? getTsconfig(viteRoot, 'jsconfig.json');
  return config && createPathsMatcher(config);
}

/** Finds what Vite cannot in a project without a Vite config: `paths`, `baseUrl` and `resolve.modules`. */
export function webpackPathsPlugin({ viteRoot, webpackPaths }: Project): Plugin[] {
  if (!webpackPaths) return [];
  let matcher: ReturnType<typeof readTsconfigPaths> | undefined;
  const plugin: Plugin = {
    name: 'previewkit:webpack-paths',
    enforce: 'post',
    async resolveId(id, importer, options) {
      if (!importer || isInPackage(importer) || /^[./\0]/.test(id)) return undefined;
      matcher ??= readTsconfigPaths(viteRoot);
      const paths = [
        ...((await matcher)?.(id) ?? []),
        ...webpackPaths.moduleDirs.map((dir) => join(dir, id)),
      ];
      for (const path of paths) {
        const resolved = await this.resolve(path, importer, { ...options, skipSelf: true });
        if (resolved) return resolved;
      }
      return undefined;
    },
  };
  return [plugin];
}
