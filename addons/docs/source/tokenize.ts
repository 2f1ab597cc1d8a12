import bash from 'refractor/bash';
import { refractor } from 'refractor/core';
import diff from 'refractor/diff';
import graphql from 'refractor/graphql';
import json from 'refractor/json';
import markdown from 'refractor/markdown';
import markup from 'refractor/markup';
import scss from 'refractor/scss';
import tsx from 'refractor/tsx';
import yaml from 'refractor/yaml';
import { svelte } from './svelte-grammar.ts';

/** Longer code stays plain, because highlighting it would block the page. */
const MAX_HIGHLIGHTED = 50_000;

/**
 * Each brings those that it builds on: TSX has JavaScript, JSX and TypeScript. HTML comes first,
 * since the others add its `<script>` and `<style>` to it.
 */
const LANGUAGES = [markup, scss, tsx, bash, diff, graphql, json, markdown, yaml, svelte];
const ALIASES = new Map([
  ['mdx', 'markdown'],
  ['zsh', 'bash'],
  ['console', 'bash'],
  ['jsonc', 'json'],
  ['vue', 'html'],
]);

export type SyntaxNode = ReturnType<typeof refractor.highlight>['children'][number];

/** The classes are our own, so that a project's theme for Prism does not apply. */
export const getTokenClass = ({ properties }: SyntaxNode & { type: 'element' }): string =>
  (properties.className as string[])
    .slice(1)
    .map((kind) => `pkd-t-${kind}`)
    .join(' ');

/** The parts of some code, unless it is too long or in a language that is not known. */
export function tokenize(code: string, language = ''): SyntaxNode[] | undefined {
  if (!refractor.registered('tsx')) for (const each of LANGUAGES) refractor.register(each);
  const name = ALIASES.get(language.toLowerCase()) ?? language.toLowerCase();
  if (!name || code.length > MAX_HIGHLIGHTED || !refractor.registered(name)) return undefined;
  return refractor.highlight(code, name).children;
}
