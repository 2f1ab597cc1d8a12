import type { FileTexts } from '../../addons/docs/page-data.ts';
import type { Markup } from '../../stories/protocol/svelte-csf.ts';
import { hasRolldown, type Vite } from '../system/load-vite.ts';
import { compileWithEsbuild } from './compile-with-esbuild.ts';
import { getLanguage } from './get-language.ts';
import { hideMarkedHashbang } from './read-source.ts';
import { SourceError } from './source-error.ts';
import type { Node } from './syntax.ts';

export interface ParsedModule {
  body: Node[];
  /** The text that was given, unchanged. A node's `start` and `end` are indexes into it. */
  code: string;
  /** What a file of `<Story>` tags says beside their code, which is added to the end of `code`. */
  tags?: { texts: FileTexts; markups: Map<string, Markup>; unsupported: string[] };
}

async function parseInVite(vite: Vite, file: string, code: string): Promise<Node[]> {
  // Without nodes for parentheses, which Babel does not have.
  const options = { lang: getLanguage(file), sourceType: 'module', preserveParens: false } as const;
  const { program, errors } = await vite.parse(file, hideMarkedHashbang(code), options);
  const [error] = errors;
  if (error) throw SourceError.at(error.message, code, error.labels[0]?.start ?? 0);
  return program.body;
}

/** Babel objects to some code that Vite runs, so esbuild has the last word on what is an error. */
async function parseBesideVite(vite: Vite, file: string, code: string): Promise<Node[]> {
  const { parseWithBabel } = await import('./parse-with-babel.ts');
  let parsed: ReturnType<typeof parseWithBabel>;
  try {
    parsed = parseWithBabel(file, code, 'estree');
  } catch (error) {
    await compileWithEsbuild(vite, file, code);
    throw error;
  }
  if (parsed.errors?.length) await compileWithEsbuild(vite, file, code);
  // Babel's types do not follow its `estree` plugin.
  return parsed.program.body as Node[];
}

/**
 * Parses a module as it is written, with its types and JSX, or throws a `SourceError`. Before
 * version 8, Vite's parser reads only plain JavaScript. Babel's stands in, and is loaded only then.
 */
export async function parseModule(vite: Vite, file: string, code: string): Promise<ParsedModule> {
  const parse = hasRolldown(vite) ? parseInVite : parseBesideVite;
  return { body: await parse(vite, file, code), code };
}
