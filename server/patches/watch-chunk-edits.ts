import type { Plugin, Rollup } from 'vite';
import { wrapHook } from './wrap-hook.ts';

const readCodes = (bundle: Rollup.OutputBundle) =>
  new Map(Object.entries(bundle).map(([name, file]) => [name, 'code' in file && file.code]));

/**
 * Collects the names of the chunks that these plugins change once the modules are joined. No module
 * shows such a change. A chunk that was changed early is under its preliminary name.
 */
export function watchChunkEdits(plugins: readonly Plugin[]): Set<string> {
  const edited = new Set<string>();
  for (const plugin of plugins) {
    wrapHook(
      plugin,
      'renderChunk',
      (renderChunk) =>
        async function (code, chunk, ...rest) {
          const result = await renderChunk.call(this, code, chunk, ...rest);
          const next = typeof result === 'string' ? result : result && Object(result).code;
          if (result && next !== code) edited.add(chunk.fileName);
          return result;
        },
    );
    wrapHook(
      plugin,
      'generateBundle',
      (generateBundle) =>
        async function (options, bundle, ...rest) {
          const before = readCodes(bundle);
          await generateBundle.call(this, options, bundle, ...rest);
          for (const [name, code] of readCodes(bundle))
            if (code !== before.get(name)) edited.add(name);
        },
    );
  }
  return edited;
}
