import type { Vite } from '../system/load-vite.ts';
import { type ParsedModule, parseModule } from './parse-module.ts';
import type { Node } from './syntax.ts';

/** A value may hold a `>`, as that of Vue's `generic` does. */
const ATTRIBUTES = String.raw`((?:\s+[^\s=>/]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]+?(?=\s|/?>)))?)*)\s*`;
/** A comment and `<svelte:head>` match too, so that a script inside them does not. */
const BLOCK = new RegExp(
  String.raw`<!--.*?-->|<svelte:head>.*?</svelte:head>|<(script|style)${ATTRIBUTES}(?:/>|>(.*?)</\1\s*>)`,
  'dgs',
);
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** A `<script>` or a `<style>` of a `.vue` or `.svelte` file. `start` and `end` are its content's. */
export interface Block {
  tag: string;
  attributes: Record<string, string | undefined>;
  start: number;
  end: number;
}

export const listBlocks = (code: string): Block[] =>
  [...code.matchAll(BLOCK)].flatMap(({ 1: tag, 2: written = '', indices }) => {
    const [start, end] = indices?.[3] ?? [0, 0];
    const pairs = [...written.matchAll(ATTRIBUTE)].map(([, name, a, b, c]) => [name, a ?? b ?? c]);
    return tag ? { tag, attributes: Object.fromEntries(pairs), start, end } : [];
  });

/** Spaces in the place of a text, on the same lines. */
export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** Parses a stretch of a text by itself. Its nodes have their positions in the whole. */
export async function parseStretch(
  vite: Vite,
  code: string,
  { start, end }: { start: number; end: number },
  language = 'ts',
): Promise<Node[]> {
  const text = blank(code.slice(0, start)) + code.slice(start, end);
  return (await parseModule(vite, `script.${language}`, text)).body;
}

/** What the script of an instance exports are its props and methods, and no exports of the module. */
export const withoutExports = (body: Node[]): Node[] =>
  body.flatMap((node) =>
    node.type === 'ExportNamedDeclaration' ? (node.declaration ?? []) : node,
  );

/** The scripts of a `.vue` or `.svelte` file as one module, whose default export is the component. */
export async function parseComponentFile(
  vite: Vite,
  file: string,
  code: string,
): Promise<ParsedModule> {
  const body: Node[] = [];
  // What a block's `src` names is loaded as by an import.
  let added = '';
  for (const block of listBlocks(code)) {
    const { src, lang, context, type = 'ts' } = block.attributes;
    if (src) added += `\nimport ${JSON.stringify(src)};`;
    if (block.tag !== 'script' || type.includes('json')) continue;
    const nodes = await parseStretch(vite, code, block, lang?.endsWith('x') ? 'tsx' : 'ts');
    const isModule = file.endsWith('.vue') || 'module' in block.attributes || context === 'module';
    body.push(...(isModule ? nodes : withoutExports(nodes)));
  }
  const whole = `${code}${added}\nexport default {};`;
  const last = await parseStretch(vite, whole, { start: code.length, end: whole.length });
  const own = body.filter(({ type }) => type !== 'ExportDefaultDeclaration');
  return { body: [...own, ...last], code: whole };
}
