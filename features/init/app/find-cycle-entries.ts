import type { NodePath } from '@babel/traverse';
import { isInType } from '../../../server/source/is-in-type.ts';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';

type Graph = Map<SourceFile, SourceFile[]>;

/** An import that only types use is gone from the compiled file. */
function listLoaded({ requests, imports, program }: SourceFile): string[] {
  const isUsed = (name: string) =>
    program.scope.getBinding(name)?.referencePaths.some((each) => !isInType(each));
  return requests.filter((specifier) => {
    const names = [...imports].filter(([, link]) => link.specifier === specifier);
    return !names.length || names.some(([name]) => isUsed(name));
  });
}

async function readGraph(tree: SourceTree, files: SourceFile[]): Promise<Graph> {
  const graph: Graph = new Map(files.map((file) => [file, []]));
  for (const [file, loaded] of graph) {
    for (const specifier of listLoaded(file)) {
      const next = await tree.openImport(file, specifier);
      if (next) loaded.push(next);
      if (next && !graph.has(next)) graph.set(next, []);
    }
  }
  return graph;
}

/** The files that an import of `start` reaches, in the orders in which they begin and end. */
function walk(graph: Graph, starts: SourceFile[]) {
  const [begun, ended] = [new Set<SourceFile>(), new Set<SourceFile>()];
  const visit = (file: SourceFile) => {
    if (begun.has(file)) return;
    begun.add(file);
    for (const next of graph.get(file) ?? []) visit(next);
    ended.add(file);
  };
  for (const start of starts) visit(start);
  return { begun, ended };
}

/** The files whose values a file reads as it loads, and not later in a function. */
async function listReadAtOnce(tree: SourceTree, file: SourceFile): Promise<SourceFile[]> {
  const isAtOnce = (use: NodePath) =>
    !use.getFunctionParent() && !isInType(use) && !use.parentPath?.isExportSpecifier();
  const found: SourceFile[] = [];
  for (const name of file.imports.keys()) {
    if (!file.program.scope.getBinding(name)?.referencePaths.some(isAtOnce)) continue;
    const origin = await tree.locate(file, name);
    if (origin?.file) found.push(origin.file);
  }
  return found;
}

/**
 * Files that import each other may only load when the right one is imported first. This finds the
 * one that the app starts with, for each such cycle, the innermost cycle first.
 */
export async function findCycleEntries(
  tree: SourceTree,
  entry: SourceFile,
  files: SourceFile[],
): Promise<SourceFile[]> {
  const graph = await readGraph(tree, [entry, ...files]);
  const reached = new Map([...graph.keys()].map((file) => [file, walk(graph, [file]).begun]));
  const isInCycle = (a: SourceFile, b: SourceFile) =>
    !!reached.get(a)?.has(b) && !!reached.get(b)?.has(a);
  const { begun, ended } = walk(graph, [entry]);
  const firsts = new Set<SourceFile | undefined>();
  for (const file of begun) {
    const origins = await listReadAtOnce(tree, file);
    if (origins.some((origin) => origin !== file && isInCycle(file, origin)))
      firsts.add([...begun].find((each) => isInCycle(file, each)));
  }
  // To import the entry would start the app.
  return [...ended].filter((file) => firsts.has(file) && file !== entry);
}
