import { transform } from 'esbuild';
import * as vite from 'vite';

/** What the reader of source uses of Vite 5 to 7. */
export const OLDER_VITE = {
  transformWithEsbuild: (code, sourcefile, options) => transform(code, { ...options, sourcefile }),
};

/** For `test.each`: a Vite whose own parser keeps a file as it is written, and an older one. */
export const PARSERS = [
  ['Oxc', vite],
  ['Babel', OLDER_VITE],
];
