import type { Plugin } from 'vite';
import { walk } from '../source/walk.ts';
import { getDistDir } from '../system/own-package.ts';
import { isInPackage, isInside } from '../system/paths.ts';
import { PACKAGE_FILES } from './package-files.ts';

const LATE_IMPORT = /\bimport\s*\(/;
const NOT_A_FILE = /^\0|^\/@|\.html$/;
const NAME = '__previewkitImport';
/** A worker has no such function. */
const DECLARATION = `\nfunction ${NAME}(loading) { return globalThis[Symbol.for('previewkit.watchImport')]?.(loading) ?? loading; }\n`;

/**
 * Tells the page of each `import()` in the project's files, which it has no way to see. A story is
 * not at rest while one is loading, as for a `lazy` child.
 */
export function watchImportsPlugin(): Plugin {
  let cacheDir = '';
  const isProjects = (id: string) =>
    !isInPackage(id) && !isInside(cacheDir, id) && !isInside(getDistDir(), id);
  return {
    name: 'previewkit:watch-imports',
    enforce: 'post',
    configResolved(config) {
      cacheDir = config.cacheDir;
    },
    transform: {
      filter: { id: { exclude: [...PACKAGE_FILES, NOT_A_FILE] }, code: LATE_IMPORT },
      async handler(code, id) {
        if (!LATE_IMPORT.test(code) || NOT_A_FILE.test(id) || !isProjects(id)) return;
        const { default: MagicString } = await import('magic-string');
        const edited = new MagicString(code);
        try {
          walk(this.parse(code), ({ type, start, end }) => {
            if (type === 'ImportExpression')
              edited.prependRight(start, `${NAME}(`).appendLeft(end, ')');
          });
        } catch {
          // Vite reports the syntax error, and better.
          return;
        }
        if (!edited.hasChanged()) return;
        const map = edited.append(DECLARATION).generateMap({ hires: 'boundary' });
        return { code: edited.toString(), map: map.toString() };
      },
    },
  };
}
