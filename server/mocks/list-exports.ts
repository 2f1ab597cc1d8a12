import { createRequire } from 'node:module';
import { nameOf } from '../source/module-scope.ts';
import { type Node, parseModule } from '../source/parse-module.ts';
import { SCRIPT } from '../system/find-script.ts';
import type { Vite } from '../system/load-vite.ts';
import { readText } from '../system/read-text.ts';

export type FindFile = (specifier: string, importer: string) => Promise<string | undefined>;

function listBindings(pattern: Node | null): string[] {
  if (!pattern) return [];
  if (pattern.type === 'Identifier') return [pattern.name];
  const { properties, elements, value, argument, left } = pattern;
  return (properties ?? elements ?? [value ?? argument ?? left]).flatMap(listBindings);
}

function listOwnExports(node: Node): string[] {
  if (node.type === 'ExportDefaultDeclaration') return ['default'];
  if (node.type === 'ExportAllDeclaration') return node.exported ? [nameOf(node.exported)] : [];
  const { declaration, specifiers } = node;
  const declared: Node[] = declaration?.declarations ?? (declaration ? [declaration] : []);
  return [
    ...declared.flatMap(({ id }) => listBindings(id)),
    ...specifiers.map(({ exported }: Node) => nameOf(exported)),
  ];
}

/** The names that a module exports, with those of its `export *`. */
export async function listExports(
  vite: Vite,
  file: string,
  findFile: FindFile,
  seen = new Set<string>(),
): Promise<string[]> {
  if (seen.has(file)) return [];
  seen.add(file);
  if (!SCRIPT.test(file)) return ['default'];
  const { text } = readText(file);
  const { body } = await parseModule(vite, file, text);
  // Only running a CommonJS module tells what it exports.
  if (!/^\s*(import|export)\b|[;}]export\s*[{*]/m.test(text))
    return [...new Set(['default', ...Object.keys(Object(createRequire(file)(file)))])];

  const names: string[] = [];
  for (const node of body) {
    if (!node.type.startsWith('Export') || node.exportKind === 'type') continue;
    names.push(...listOwnExports(node));
    if (node.type !== 'ExportAllDeclaration' || node.exported) continue;
    const source = await findFile(node.source.value, file);
    const inherited = source ? await listExports(vite, source, findFile, seen) : [];
    names.push(...inherited.filter((name) => name !== 'default'));
  }
  return [...new Set(names)];
}
