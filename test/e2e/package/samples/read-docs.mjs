import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { root } from '../../../../scripts/run.mjs';

export const pages = globSync(['README.md', 'CONTRIBUTING.md', 'docs/**/*.md'], { cwd: root })
  .sort()
  .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));

/** Every fenced block of a page, also in a list or a quote, and one that is never closed. */
export function readSamples({ path, text }) {
  const samples = [];
  let open;
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const [, indent, fence, info] = /^([\s>*\d.-]*)(`{3,}|~{3,})([^`]*)$/.exec(line) ?? [];
    if (!open && fence) {
      open = { indent, fence };
      samples.push({ path, line: index + 1, language: info.trim(), code: '' });
    } else if (fence?.startsWith(open.fence) && !info.trim()) open = undefined;
    else if (open) samples.at(-1).code += `${line.slice(open.indent.length)}\n`;
  }
  return samples;
}
