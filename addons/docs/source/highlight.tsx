import { createElement, type ReactNode } from 'react';
import { getTokenClass, type SyntaxNode, tokenize } from './tokenize.ts';

function toNode(token: SyntaxNode): ReactNode {
  if (token.type !== 'element') return token.type === 'text' ? token.value : null;
  return createElement('span', { className: getTokenClass(token) }, ...token.children.map(toNode));
}

/** Code as coloured spans. In a language that is not known, it stays as it is. */
export function highlight(code: string, language?: string): ReactNode {
  const tokens = tokenize(code, language);
  return tokens ? createElement('span', null, ...tokens.map(toNode)) : code;
}
