import type { ServedPlace } from './types.ts';

/** `at name (url:1:2)` and `at url:1:2` in Chromium, and `name@url:1:2` in the others. */
const CALLER = /^(?:\s+at (?:.*? \(|async )?|[^@]*@)(https?:\/\/\S+):(\d+):(\d+)\)?$/;

/** The callers in an error's `stack`, innermost first. Native code and `eval` are left out. */
export const listCallers = (stack: string): ServedPlace[] =>
  stack.split('\n').flatMap((text) => {
    const [, url, line, column] = CALLER.exec(text) ?? [];
    return url ? [{ url, line: Number(line), column: Number(column) }] : [];
  });

/** A line that `listCallers` reads back. */
export const printCaller = ({ url, line, column }: ServedPlace): string =>
  `@${url}:${line}:${column}`;
