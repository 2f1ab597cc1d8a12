import { createElement, type ReactNode } from 'react';
import bash from 'refractor/bash';
import { refractor } from 'refractor/core';
import diff from 'refractor/diff';
import graphql from 'refractor/graphql';
import json from 'refractor/json';
import markdown from 'refractor/markdown';
import scss from 'refractor/scss';
import tsx from 'refractor/tsx';
import yaml from 'refractor/yaml';

/** Longer code stays plain, because highlighting it would block the page. */
const MAX_HIGHLIGHTED = 50_000;

/** Each brings those that it builds on: TSX has HTML, JavaScript, JSX and TypeScript. */
const LANGUAGES = [scss, tsx, bash, diff, graphql, json, markdown, yaml];
const ALIASES = new Map([
  ['mdx', 'markdown'],
  ['zsh', 'bash'],
  ['console', 'bash'],
  ['jsonc', 'json'],
  ['vue', 'html'],
]);

type Token = ReturnType<typeof refractor.highlight>['children'][number];

// The classes are our own, so that a project's theme for Prism does not apply.
function toNode(token: Token): ReactNode {
  if (token.type !== 'element') return token.type === 'text' ? token.value : null;
  const kinds = (token.properties.className as string[]).slice(1);
  const className = kinds.map((kind) => `pkd-t-${kind}`).join(' ');
  return createElement('span', { className }, ...token.children.map(toNode));
}

/** Code as coloured spans. In a language that is not known, it stays as it is. */
export function highlight(code: string, language = ''): ReactNode {
  if (!refractor.registered('tsx')) for (const each of LANGUAGES) refractor.register(each);
  const name = ALIASES.get(language.toLowerCase()) ?? language.toLowerCase();
  if (!name || code.length > MAX_HIGHLIGHTED || !refractor.registered(name)) return code;
  return createElement('span', null, ...refractor.highlight(code, name).children.map(toNode));
}
