import { isAbsolute } from 'node:path';
import type { Plugin } from 'vite';
import { isInPackage } from '../system/paths.ts';
import { type FileText, readText, warnOfGuess } from '../system/read-text.ts';
import { PACKAGE_FILES } from './package-files.ts';
import { SOURCE_FILE } from './source-file.ts';

/** A stylesheet is compiled in the same way with these, and only exported in another. */
const CSS_QUERY = /\?(inline|transform-only)$/;

/** The text of one of the project's source files, unless it is UTF-8 and needs no help. */
export function readOtherEncoding(id: string): FileText | undefined {
  if (!SOURCE_FILE.test(id) || !isAbsolute(id) || isInPackage(id)) return undefined;
  try {
    const read = readText(id);
    return read.encoding === 'UTF-8' ? undefined : read;
  } catch {
    // The bundler reports a file that is missing.
    return undefined;
  }
}

const createLoader = (): Plugin => ({
  name: 'previewkit:encoding',
  enforce: 'post',
  load: {
    filter: { id: { include: [SOURCE_FILE, CSS_QUERY], exclude: PACKAGE_FILES } },
    handler(id) {
      const file = id.replace(CSS_QUERY, '');
      const read = readOtherEncoding(file);
      if (read?.encoding === 'Windows-1252') warnOfGuess(file);
      return read?.text;
    },
  },
});

/** Reads sources that are not UTF-8, which Rolldown fails on. A worker is bundled with plugins of its own. */
export const encodingPlugin = (): Plugin => ({
  ...createLoader(),
  config: () => ({ worker: { plugins: () => [createLoader()] } }),
});
