import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { AST } from 'svelte/compiler';
import { readField } from '../../../addons/api/read-field.ts';
import { findPackage } from '../../system/packages.ts';
import { blank, listBlocks } from '../parse-component-file.ts';
import { SourceError } from '../source-error.ts';

function loadCompiler(file: string): typeof import('svelte/compiler') {
  const svelte = findPackage(dirname(file), 'svelte');
  if (!svelte || svelte.major < 5)
    throw new Error(
      `A .stories.svelte file needs Svelte 5, but ${svelte ? `this project has Svelte ${svelte.version}` : 'svelte is not installed'}.`,
    );
  return createRequire(`${svelte.dir}/package.json`)('svelte/compiler');
}

/** Parses a file with the project's own Svelte, or throws a `SourceError`. No preprocessor runs. */
export function parseSvelte(file: string, code: string): AST.Root {
  const { parse } = loadCompiler(file);
  // Svelte would drop a byte-order mark, which moves every node, and it reads no Sass.
  let text = code.replace(/^\uFEFF/, ' ');
  for (const { tag, start, end } of listBlocks(code))
    if (tag === 'style')
      text = text.slice(0, start) + blank(text.slice(start, end)) + text.slice(end);
  try {
    return parse(text, { modern: true });
  } catch (error) {
    const position = readField(readField(error, 'start'), 'character');
    if (typeof position !== 'number') throw error;
    // The second line is the address of Svelte's page about it.
    const [message = ''] = String(readField(error, 'message')).split('\n');
    throw SourceError.at(message, code, position);
  }
}
