import type { NodeImport } from '../../stories/protocol/catalog.ts';
import { getPackageName } from '../system/packages.ts';
import { isInPackage, toImportPath } from '../system/paths.ts';

/** What one module imports. */
export interface Imports {
  files: string[];
  /** One of Node's own modules, which a browser lacks. */
  builtin?: string;
}

const nameInChain = (root: string, file: string) =>
  isInPackage(file)
    ? getPackageName(file.split('/node_modules/').at(-1) as string)
    : toImportPath(root, file);

/**
 * The shortest way from a file to one of Node's modules. One that a project's file imports itself
 * comes first, because many packages name such a module and never use it in a browser.
 */
export async function findNodeImport(
  root: string,
  start: string,
  readImports: (file: string) => Imports | Promise<Imports>,
): Promise<NodeImport | undefined> {
  const chains = new Map([[start, [start]]]);
  let inPackage: NodeImport | undefined;
  for (const [file, chain] of chains) {
    const { files, builtin } = await readImports(file);
    for (const next of files) if (!chains.has(next)) chains.set(next, [...chain, next]);
    if (!builtin) continue;
    const real = chain.filter((each) => !each.startsWith('\0'));
    const found = {
      chain: [
        ...new Set(real.map((each) => nameInChain(root, each))),
        builtin.replace(/^(node:)?/, 'node:'),
      ],
      nearest: toImportPath(root, real.findLast((each) => !isInPackage(each)) ?? start),
    };
    if (!isInPackage(file)) return found;
    inPackage ??= found;
  }
  return inPackage;
}
