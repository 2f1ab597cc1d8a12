import type { Path, SourceFile } from '../../../server/source/source-file.ts';
import type { Origin, SourceTree } from '../../../server/source/source-tree.ts';
import { nameOf } from '../../../server/source/syntax.ts';
import { lastName, unwrap } from './find-components.ts';

/** An expression or a declaration, with the file that it is in. */
export interface Value {
  file: SourceFile;
  path: Path;
}

/** An end to names that stand for each other. */
const DEEPEST = 12;

export const toValue = (origin: Origin | undefined): Value | undefined => {
  const path = origin?.file?.values.get(origin.name);
  return path && origin?.file && { file: origin.file, path };
};

/** The value of an object literal's property, or its method. */
export function findProperty(object: Path | undefined, name: string): Path | undefined {
  if (!object?.isObjectExpression()) return undefined;
  const property = (object.get('properties') as Path[]).findLast(
    ({ node }) => node.key && !node.computed && nameOf(node.key) === name,
  );
  return property?.node.value ? (property.get('value') as Path) : property;
}

export const listArguments = (call: Path): Path[] =>
  call.node.arguments ? (call.get('arguments') as Path[]) : [];

/** The expressions that a function may return. */
export function listResults(fn: Path): Path[] {
  const body = fn.get('body') as Path;
  if (body.node.type !== 'BlockStatement') return [body];
  const found: Path[] = [];
  body.traverse({
    Function: (inner) => inner.skip(),
    ReturnStatement(statement) {
      if (statement.node.argument) found.push(statement.get('argument') as Path);
    },
  });
  return found;
}

async function followName(tree: SourceTree, { file, path }: Value): Promise<Value | undefined> {
  const binding = path.scope.getBinding(path.node.name);
  if (!binding || binding.scope.path.isProgram())
    return toValue(await tree.locate(file, path.node.name));
  const declared: Path = binding.path;
  if (/^Function/.test(declared.node.type)) return { file, path: declared };
  const isPlain = declared.node.id?.type === 'Identifier' && declared.node.init;
  return isPlain ? { file, path: declared.get('init') as Path } : undefined;
}

/** What a name or a member of an object stands for, as far as the project's source shows it. */
export async function followValue(tree: SourceTree, start: Value, depth = 0): Promise<Value> {
  const value = { ...start, path: unwrap(start.path) };
  const { node } = value.path;
  if (depth > DEEPEST) return value;
  let next: Value | undefined;
  if (/^(JSX)?Identifier$/.test(node.type)) next = await followName(tree, value);
  else if (/MemberExpression$/.test(node.type) && !node.computed) {
    const owner = { ...value, path: value.path.get('object') as Path };
    const { file, path: object } = await followValue(tree, owner, depth + 1);
    const path = findProperty(object, node.property.name);
    next = path && { file, path };
  }
  return next ? followValue(tree, next, depth + 1) : value;
}

/** The export that a function such as `() => import('./page')` loads. The first name wins. */
export async function followImport(
  tree: SourceTree,
  { file, path }: Value,
  names: string[],
): Promise<Value | undefined> {
  let specifier: string | undefined;
  const used: string[] = [];
  path.traverse({
    enter({ node }: Path) {
      if (node.callee?.type === 'Import') specifier ??= node.arguments[0].value;
      // As in `.then((module) => ({ default: module.Page }))`.
      if (node.type === 'ObjectProperty') used.push(lastName(node.value) ?? '');
    },
  });
  if (!specifier) return undefined;
  for (const name of [...used, ...names]) {
    const found = toValue(await tree.follow(file, { specifier, name }));
    if (found) return found;
  }
  return undefined;
}

/** The component behind a name, also through `lazy` and functions such as `connect(…)`. */
export async function followComponent(tree: SourceTree, start: Value, depth = 0): Promise<Value> {
  const value = await followValue(tree, start);
  const [first] = listArguments(value.path);
  if (!first || depth > DEEPEST || lastName(value.path.node) === 'createContext') return value;
  const inner = { ...value, path: first };
  const next = (await followImport(tree, inner, ['default'])) ?? inner;
  return followComponent(tree, next, depth + 1);
}
