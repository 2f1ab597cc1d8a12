import type { Vite } from '../system/load-vite.ts';
import { getLanguage } from './get-language.ts';
import { SourceError } from './source-error.ts';

/**
 * A module as plain JavaScript, from the compiler of a Vite before version 8. Its positions are
 * not the file's, so it is for running code and for finding syntax errors, and never for reading.
 */
export async function compileWithEsbuild(vite: Vite, file: string, text: string): Promise<string> {
  const code = text.replace(/^\uFEFF/, '');
  // A string keeps Vite from reading the project's tsconfig, which may allow these decorators.
  const tsconfigRaw = '{ "compilerOptions": { "experimentalDecorators": true } }';
  const options = { loader: getLanguage(file), sourcemap: false, tsconfigRaw } as const;
  const result = await vite.transformWithEsbuild(code, file, options).catch((failure) => {
    const { text: message, location } = failure.errors?.[0] ?? {};
    if (!location) throw failure;
    // esbuild counts a column in bytes.
    const before = Buffer.from(location.lineText).toString('utf8', 0, location.column);
    throw new SourceError(message, code, location.line, before.length + 1);
  });
  return result.code;
}
