import type { Plugin, ResolvedConfig } from 'vite';
import { PLAIN_SCRIPT } from '../system/find-script.ts';
import { hasRolldown, type Vite } from '../system/load-vite.ts';
import { isInPackage } from '../system/paths.ts';
import { PACKAGE_FILES } from './package-files.ts';

/** Every piece of JSX has one of these. */
const TAG_END = /<\/|\/>/;

/**
 * Compiles JSX in the project's `.js` files, as webpack projects expect. Vite only looks in `.jsx`.
 * With `inPackages`, it does so in installed files too.
 */
export function jsxInJsPlugin(vite: Vite, { inPackages = false } = {}): Plugin {
  let config: ResolvedConfig;
  const compile = (code: string, id: string) => {
    if (!hasRolldown(vite)) {
      const { jsx, jsxDev, jsxFactory, jsxFragment, jsxImportSource } = config.esbuild || {};
      const options = { jsx, jsxDev, jsxFactory, jsxFragment, jsxImportSource };
      return vite.transformWithEsbuild(code, id, { ...options, loader: 'jsx' });
    }
    const jsx = { ...Object(config.oxc).jsx, refresh: false };
    return vite.transformWithOxc(code, id, { lang: 'jsx', jsx });
  };
  return {
    name: 'previewkit:jsx-in-js',
    enforce: 'pre',
    config: (): object => ({
      optimizeDeps: hasRolldown(vite)
        ? { rolldownOptions: { moduleTypes: { '.js': 'jsx' } } }
        : { esbuildOptions: { loader: { '.js': 'jsx' } } },
    }),
    configResolved(resolved) {
      config = resolved;
    },
    transform: {
      filter: {
        id: { include: PLAIN_SCRIPT, exclude: inPackages ? [] : PACKAGE_FILES },
        code: TAG_END,
      },
      async handler(code, id) {
        const isSource = !id.startsWith('\0') && !id.startsWith(config.cacheDir);
        const isMeant = isSource && (inPackages || !isInPackage(id));
        if (!isMeant || !PLAIN_SCRIPT.test(id) || !TAG_END.test(code)) return undefined;
        const { code: compiled, map } = await compile(code, id);
        return { code: compiled, map: map && JSON.stringify(map) };
      },
    },
  };
}
