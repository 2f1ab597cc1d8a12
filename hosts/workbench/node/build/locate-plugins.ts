import { readFile } from 'node:fs/promises';
import type { Plugin, ResolvedConfig } from 'vite';
import type { Vite } from '../../../../server/system/load-vite.ts';
import type { BundlerError } from './read-faults.ts';

type OnFault = (error: BundlerError) => void;

/** Notes every package that is missing. Vite would stop at the first, with an error that has no id. */
export const missingPackagesPlugin = (onFault: OnFault): Plugin => ({
  name: 'previewkit:missing-packages',
  onLog(_level, log) {
    if (log.code !== 'UNRESOLVED_IMPORT' || !log.id || log.id.endsWith('?commonjs-external'))
      return;
    onFault(log);
    return false;
  },
  // Rolldown only logs once it has written the site, and by then the earlier build is gone.
  async generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk') continue;
      for (const exporter of [...file.imports, ...file.dynamicImports]) {
        if (exporter in bundle) continue;
        for (const id of file.moduleIds) {
          const { importedIds = [], dynamicallyImportedIds = [] } = this.getModuleInfo(id) ?? {};
          const imports = [...importedIds, ...dynamicallyImportedIds].includes(exporter);
          if (imports && !(await this.resolve(exporter, id)))
            onFault({ code: 'UNRESOLVED_IMPORT', message: '', id, exporter });
        }
      }
    }
  },
});

/**
 * Vite 8 names no file for a fault in JSON, or for one that its CSS minifier finds. After such a
 * failure, these plugins check each file of that kind.
 */
export function locatePlugins(vite: Vite, failure: Error, onFault: OnFault): Plugin[] {
  const note = (id: string) => (error: Error & { frame?: string }) =>
    onFault({ id, message: error.message, frame: error.frame });
  const json: Plugin = {
    name: 'previewkit:check-json',
    enforce: 'pre',
    load: {
      filter: { id: /\.json$/ },
      async handler(id) {
        const text = await readFile(id, 'utf8').catch(() => 'null');
        try {
          JSON.parse(text.replace(/^\uFEFF/, ''));
        } catch (error) {
          note(id)(error as Error);
        }
      },
    },
  };
  let config: ResolvedConfig;
  const css: Plugin = {
    name: 'previewkit:check-css',
    configResolved(resolved) {
      config = resolved;
    },
    async transform(code, id) {
      if (!vite.isCSSRequest(id) || /[?&](raw|url)\b/.test(id)) return;
      // By now, the code is plain CSS.
      const strict = { ...config, css: { ...config.css, transformer: 'lightningcss' as const } };
      await vite.preprocessCSS(code, `${config.root}/style.css`, strict).catch(note(id));
    },
  };
  return [
    ...(failure.message.includes('vite-json') ? [json] : []),
    ...(failure.message.includes('lightningcss minify') ? [css] : []),
  ];
}
