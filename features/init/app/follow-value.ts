import type { NodePath } from '@babel/traverse';
import type { Function as FunctionNode, Node } from '@babel/types';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { Origin, SourceTree } from '../../../server/source/source-tree.ts';
import { nameOf } from '../../../server/source/syntax.ts';
import { lastName, unwrap } from './find-components.ts';
import {
  holds,
  isAccess,
  isCall,
  isComputed,
  isNamedMember,
  isPlainFunction,
  listPresent,
  readImported,
  readName,
} from './nodes.ts';

/** An expression or a declaration, with the file that it is in. */
export interface Value<Kind extends Node = Node> {
  file: SourceFile;
  path: NodePath<Kind>;
}

/** An end to names that stand for each other. */
const DEEPEST = 12;

const toValue = (origin: Origin | undefined): Value | undefined => {
  const path = origin?.file?.values.get(origin.name);
  return path && origin?.file && { file: origin.file, path };
};

/** The value of an object literal's property, or its method. */
export function findProperty(object: NodePath | undefined, name: string): NodePath | undefined {
  if (!object?.isObjectExpression()) return undefined;
  const property = object
    .get('properties')
    .findLast(({ node }) => isNamedMember(node) && nameOf(node.key) === name);
  return property?.isObjectProperty() ? property.get('value') : property;
}

export const listArguments = (call: NodePath): NodePath[] =>
  holds(call, isCall) ? call.get('arguments') : [];

/** The expressions that a function may return. */
export function listResults(fn: NodePath<FunctionNode>): NodePath[] {
  const body = fn.get('body');
  if (body.node.type !== 'BlockStatement') return [body];
  const found: NodePath[] = [];
  body.traverse({
    Function: (inner) => inner.skip(),
    ReturnStatement: (statement) => void found.push(...listPresent([statement.get('argument')])),
  });
  return found;
}

async function followName(
  tree: SourceTree,
  { file, path }: Value,
  name: string,
): Promise<Value | undefined> {
  const binding = path.scope.getBinding(name);
  if (!binding || binding.scope.path.isProgram()) return toValue(await tree.locate(file, name));
  const declared = binding.path;
  if (isPlainFunction(declared.node)) return { file, path: declared };
  const isPlain = declared.isVariableDeclarator() && declared.node.id.type === 'Identifier';
  const [init] = isPlain ? listPresent([declared.get('init')]) : [];
  return init && { file, path: init };
}

/** What a name or a member of an object stands for, as far as the project's source shows it. */
export async function followValue(tree: SourceTree, start: Value, depth = 0): Promise<Value> {
  const value = { ...start, path: unwrap(start.path) };
  if (depth > DEEPEST) return value;
  const name = readName(value.path.node);
  let next: Value | undefined;
  if (name) next = await followName(tree, value, name);
  else if (holds(value.path, isAccess) && !isComputed(value.path.node)) {
    const owner = { ...value, path: value.path.get('object') };
    const { file, path: object } = await followValue(tree, owner, depth + 1);
    const key = readName(value.path.node.property);
    const path = key ? findProperty(object, key) : undefined;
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
    enter({ node }) {
      specifier ??= readImported(node);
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
