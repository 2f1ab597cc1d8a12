import { stripVTControlCharacters } from 'node:util';
import type { Problem } from '../../stories/protocol/catalog.ts';
import { toImportPath } from '../system/paths.ts';

/** What Vite, its bundlers and their plugins throw. Few of them fill in every field. */
export interface CompileError {
  message: string;
  id?: string;
  frame?: string;
  loc?: { file?: string };
}

/** The names of tools, and the file with its line, that come before the cause. */
const PREAMBLE =
  /^(\[[^\]]+\] |Transform failed with \d+ errors?:\s*|postcss-import: |.*?(:\d+:\d+| \(\d+:\d+\)): (ERROR: )?)+/;

/** Oxc draws a box around its source lines. */
const BOX_EDGE = /^ *(╭─|─+╯|│ *(╰─+ *)?$)/;

/** @param file The module that was being compiled, for an error that names none. */
export function toProblem(root: string, file: string, error: CompileError): Problem {
  const plain = (text: string) => stripVTControlCharacters(text).replaceAll(`${root}/`, './');
  const [message = '', ...rest] = plain(error.message).replace(PREAMBLE, '').split('\n');
  const frame = (error.frame ? plain(error.frame).split('\n') : rest)
    .filter((line) => line !== message && !line.startsWith('file: '))
    .filter((line) => !BOX_EDGE.test(line))
    .map((line) =>
      line
        .replace(/^( *\d* )│/, '$1|')
        .replace(/─*┬─* *$/, (mark) => '^'.repeat(mark.trimEnd().length)),
    )
    .join('\n');
  return {
    file: toImportPath(root, (error.loc?.file ?? error.id ?? file).replace(/^\0|\?.*/g, '')),
    message,
    frame: frame.replace(/^\n+|\s+$/g, '') || undefined,
  };
}
