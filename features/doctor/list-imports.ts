import { createCompiler } from '../../server/mdx/create-compiler.ts';
import { createScope } from '../../server/mdx/mdx-tree.ts';
import type { Project } from '../../server/project/read-project.ts';
import type { ModuleTable } from '../../server/source/module-table.ts';
import { readModule } from '../../server/source/source-module.ts';
import { isTypeWrapper, type Node, nameOf, toName } from '../../server/source/syntax.ts';
import { walk } from '../../server/source/walk.ts';

/** One name that a file takes from a module. */
export interface Import {
  specifier: string;
  /** There is none where the source does not show one, as for `require()` or `export *`. */
  name?: string;
  /** Whether only the type check needs it. */
  isType: boolean;
}

const isErased = (node: Node) =>
  node.type === 'ImportDeclaration' ||
  ('exportKind' in node && node.exportKind === 'type' && node.type === 'ExportNamedDeclaration') ||
  (node.type.startsWith('TS') && !isTypeWrapper(node));

/** What an `import()` or a `require()` loads, if it is written out. */
function readLoaded(node: Node): string | undefined {
  const isRequire = node.type === 'CallExpression' && toName(node.callee) === 'require';
  const path = isRequire ? node.arguments[0] : node.type === 'ImportExpression' && node.source;
  return path && path.type === 'Literal' && typeof path.value === 'string' ? path.value : undefined;
}

/** `b` for the `a` of `a.b` or `<a.b>`. */
function readMember(parent: Node | undefined): string | undefined {
  const isPlain = parent?.type === 'MemberExpression' && !parent.computed;
  return isPlain || parent?.type === 'JSXMemberExpression' ? nameOf(parent.property) : undefined;
}

function listStatic(table: ModuleTable, isValue: (local: string) => boolean): Import[] {
  const toImport = (specifier: string, name: string, isType: boolean) => ({
    specifier,
    name: name === '*' ? undefined : name,
    isType,
  });
  return [
    ...[...table.imports].map(([local, { specifier, name }]) =>
      toImport(specifier, name, !isValue(local)),
    ),
    ...[...table.exports.values()].flatMap(({ target, isType }) =>
      typeof target === 'string' ? [] : toImport(target.specifier, target.name, isType),
    ),
    ...table.requests.filter(({ kind }) => kind !== 'names'),
  ];
}

/** A type may be imported without `type`, so each name's uses tell what it is. */
async function listInScript({ vite }: Project, file: string, code: string): Promise<Import[]> {
  const { body, table } = await readModule(vite, file, code);
  const values = new Set<string>();
  const found: Import[] = [];
  walk(body, (node, parents) => {
    const loaded = readLoaded(node);
    if (loaded) found.push({ specifier: loaded, isType: false });
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return;
    const link = table.imports.get(node.name);
    if (!link || parents.some(isErased)) return;
    values.add(node.name);
    const name = link.name === '*' && readMember(parents[0]);
    if (name) found.push({ specifier: link.specifier, name, isType: false });
  });
  return [...listStatic(table, (local) => values.has(local)), ...found];
}

/** All that a script or an MDX page imports. It throws for one that does not parse. */
export async function listImports(project: Project, file: string, code: string): Promise<Import[]> {
  if (!file.endsWith('.mdx')) return listInScript(project, file, code);
  const tree = (await createCompiler(project.mdxOptions)).parse(code);
  return listStatic(createScope(tree).table, () => true);
}
