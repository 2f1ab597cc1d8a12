import type { Syntax } from 'refractor/core';

interface Token {
  pattern: RegExp;
}

/** An expression in braces, with up to three levels of them inside. */
const BRACES = [1, 2, 3].reduce((inner) => `\\{(?:[^{}]|${inner})*\\}`, '\\{[^{}]*\\}');
const TAG = `</?[\\w.:-]+(?:\\s(?:[^"'{}<>]|"[^"]*"|'[^']*'|${BRACES})*)?/?>`;

/** HTML's comments, scripts and styles, with the tags and the expressions of TSX. */
export const svelte: Syntax = Object.assign(
  ({ languages }: Parameters<Syntax>[0]) => {
    const { comment, script, style } = languages.markup as Record<
      'comment' | 'script' | 'style',
      Token
    >;
    const { tag } = languages.tsx as { tag: Token };
    languages.svelte = {
      comment,
      script,
      style,
      tag: { ...tag, pattern: new RegExp(TAG), lookbehind: false },
      interpolation: { pattern: new RegExp(BRACES), inside: languages.typescript },
    };
  },
  { displayName: 'svelte' },
);
