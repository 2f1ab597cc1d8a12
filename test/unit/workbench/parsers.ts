import * as vite from 'vite';

/** For `test.each`: a Vite whose own parser keeps a file as it is written, and an older one. */
export const PARSERS = [
  ['Oxc', vite],
  ['Babel', {}],
];
