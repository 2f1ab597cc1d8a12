import { checkHtml } from './html.mjs';
import { checkJson } from './json.mjs';
import { checkMdx } from './mdx.mjs';
import { checkShell } from './shell.mjs';
import { checkSvelte } from './svelte.mjs';
import { checkVue } from './vue.mjs';

/** By language, the check of a sample that needs the packed package. */
export const RUNNERS = {
  html: checkHtml,
  json: checkJson,
  mdx: checkMdx,
  sh: checkShell,
  vue: checkVue,
  svelte: checkSvelte,
};
