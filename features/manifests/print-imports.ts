import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ResolveImport } from '../../server/source/create-resolver.ts';
import type { Link } from '../../server/source/module-table.ts';
import type { SourceModule } from '../../server/source/source-module.ts';
import { findPackage, getPackageName, isBareImport } from '../../server/system/packages.ts';
import { findUp } from '../../server/system/paths.ts';
import { readManifest } from '../../server/system/read-manifest.ts';

const STYLESHEET = /\.(css|s[ac]ss|less|styl)(\?|$)/;

/** The name by which a file's package is imported. An app cannot be imported, and so has none. */
function readPackageName(file: string): string | undefined {
  const manifest = findUp(dirname(file), 'package.json');
  if (!manifest) return undefined;
  const { name, exports, main, module, private: isPrivate } = readManifest(manifest);
  const hasPage = existsSync(`${dirname(manifest)}/index.html`);
  // `npm init` gives an app a `main` too, and a library may have a page to try it on.
  const isApp = main || module ? isPrivate && hasPage : isPrivate || hasPage;
  return isApp && !exports ? undefined : name;
}

/** As in Storybook, a component of a library's is taken to be a named export of its package. */
async function toPublicLink(dir: string, local: string, link: Link, resolve: ResolveImport) {
  const { specifier, name } = link;
  if (isBareImport(specifier) && findPackage(dir, getPackageName(specifier))) return link;
  const file = await resolve(dir, specifier);
  const packageName = file && readPackageName(file);
  return packageName ? { specifier: packageName, name: name === 'default' ? local : name } : link;
}

/**
 * The import statements for some of a story file's imported names.
 * @param names Each name, and whether it is that of a component.
 */
export async function printImports(
  module: SourceModule,
  names: Map<string, boolean>,
  resolve: ResolveImport,
): Promise<string | undefined> {
  const lines: string[] = [];
  const named = new Map<string, string[]>();
  for (const [local, own] of module.table.imports) {
    if (!names.has(local)) continue;
    const { specifier, name } = names.get(local)
      ? await toPublicLink(dirname(module.path), local, own, resolve)
      : own;
    const from = JSON.stringify(specifier);
    if (name === '*') lines.push(`import * as ${local} from ${from};`);
    else if (name === 'default') lines.push(`import ${local} from ${from};`);
    else
      named.set(from, [...(named.get(from) ?? []), name === local ? name : `${name} as ${local}`]);
  }
  for (const [from, list] of named)
    lines.push(`import { ${list.sort().join(', ')} } from ${from};`);
  return lines.join('\n') || undefined;
}

/** A custom element has no name to import. The scripts that its story file imports bare define it. */
export async function printDefiningImports(
  module: SourceModule,
  resolve: ResolveImport,
): Promise<string> {
  const dir = dirname(module.path);
  const lines = new Set<string>();
  for (const { specifier: own, kind } of module.table.requests) {
    if (kind !== 'effect' || STYLESHEET.test(own)) continue;
    const { specifier } = await toPublicLink(dir, '*', { specifier: own, name: '*' }, resolve);
    lines.add(`import ${JSON.stringify(specifier)};`);
  }
  return [...lines].join('\n');
}
