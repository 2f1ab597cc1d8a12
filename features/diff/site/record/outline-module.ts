import { listDeclared } from '../../../../server/source/list-declared.ts';
import { ModuleTable } from '../../../../server/source/module-table.ts';
import { isFunction, type Node, toName, toNames } from '../../../../server/source/syntax.ts';
import { type Inert, readFactoryCall, readInert } from './read-inert.ts';

/** A compiled module, split into what runs when it loads and what runs only when it is used. */
export interface Outline {
  table: ModuleTable;
  /** Its code, without the functions and texts that only a user of some name can reach. */
  eager: string;
  /** The code in `eager` that may use the names in it to the full. With none, loading it only makes values. */
  active: string;
  /** The imports that `eager` holds on to. */
  held: string[];
  /** By top-level name, the statements that make its value. */
  declarations: Map<string, string>;
}

const LINKS = /^(Import|ExportAll)Declaration$|^EmptyStatement$/;

const unwrapExport = (node: Node): Node | null =>
  node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration'
    ? node.declaration
    : node;

/** The names whose value is made here, so that to set a field of theirs touches nothing else. */
function listFresh(body: Node[], table: ModuleTable): Set<string> {
  const isFresh = (init: Node | null) =>
    !!init &&
    (isFunction(init) || init.type === 'ObjectExpression' || !!readFactoryCall(init, table)) &&
    !!readInert([init], table);
  const names = body.map(unwrapExport).flatMap((node) => {
    if (node?.type === 'FunctionDeclaration') return listDeclared(node);
    if (node?.type !== 'VariableDeclaration' || node.kind !== 'const') return [];
    return node.declarations.flatMap(({ id, init }) => (isFresh(init) && toName(id)) || []);
  });
  return new Set(names);
}

/** The names that a statement makes or adds to, and the expressions that it evaluates for that. */
type Parts = { names: string[]; values: Node[] } | undefined;

function readValue(names: string[], value: Node, fresh: Set<string>): Parts {
  const isAssign =
    value.type === 'CallExpression' && toNames(value.callee)?.join('.') === 'Object.assign';
  if (!isAssign) return { names, values: [value] };
  const [target, ...sources] = value.arguments;
  const name = toName(target) ?? '';
  const isPlain = fresh.has(name) && sources.every(({ type }) => type === 'ObjectExpression');
  return isPlain ? { names: [...names, name], values: value.arguments } : undefined;
}

function readParts(statement: Node, node: Node, fresh: Set<string>): Parts {
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration')
    return { names: [node.id?.name ?? 'default'], values: [node] };
  if (statement.type === 'ExportDefaultDeclaration') return readValue(['default'], node, fresh);
  if (node.type === 'VariableDeclaration') {
    const all = node.declarations.map(({ id, init }): Parts => {
      if (id.type !== 'Identifier' || node.kind.includes('using')) return undefined;
      return init ? readValue([id.name], init, fresh) : { names: [id.name], values: [] };
    });
    if (!all.every((each) => !!each)) return undefined;
    return { names: all.flatMap((it) => it.names), values: all.flatMap((it) => it.values) };
  }
  if (node.type !== 'ExpressionStatement') return undefined;
  const { expression } = node;
  if (expression.type !== 'AssignmentExpression') return readValue([], expression, fresh);
  const [name = '', ...fields] = toNames(expression.left) ?? [];
  const isOwnField = expression.operator === '=' && fresh.has(name) && fields.length === 1;
  return isOwnField ? { names: [name], values: [expression.right] } : undefined;
}

/** The statement with only the kind of each deferred part, which is all that can make it throw. */
function blank(code: string, statement: Node, { deferred }: Inert): string {
  let text = '';
  let at = statement.start;
  for (const node of deferred.toSorted((a, b) => a.start - b.start)) {
    const kind = node.type === 'Literal' ? typeof node.value : node.type;
    text += `${code.slice(at, node.start)}<${kind}>`;
    at = node.end;
  }
  return text + code.slice(at, statement.end);
}

/** A module has no outline if it is CommonJS, or can name its variables in a text. */
export function outlineModule(code: string, body: Node[]): Outline | undefined {
  const table = new ModuleTable(body);
  if (!table.hasModuleSyntax || /\b(eval|require)\s*\(/.test(code)) return undefined;
  const fresh = listFresh(body, table);
  const outline: Outline = { table, eager: '', active: '', held: [], declarations: new Map() };
  const read = ({ start, end }: Node) => `${code.slice(start, end)}\n`;
  for (const statement of body) {
    const node = unwrapExport(statement);
    if (!node || LINKS.test(node.type)) continue;
    const parts = readParts(statement, node, fresh);
    const inert = parts?.names.length && readInert(parts.values, table);
    if (!parts || !inert) {
      outline.eager += read(statement);
      outline.active += read(statement);
      continue;
    }
    outline.eager += `${blank(code, statement, inert)}${listDeclared(node)}\n`;
    outline.active += inert.opened.map(read).join('');
    outline.held.push(...inert.held.filter((name) => table.imports.has(name)));
    for (const name of parts.names)
      outline.declarations.set(name, (outline.declarations.get(name) ?? '') + read(statement));
  }
  return outline;
}
