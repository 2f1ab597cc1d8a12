import type { NodePath } from '@babel/traverse';
import type { CallExpression, JSXElement } from '@babel/types';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { lastName } from './find-components.ts';
import { followValue, listArguments, type Value } from './follow-value.ts';
import { getTag } from './jsx.ts';

/** The call of `createContext` that an expression stands for, if it is one of the app's own. */
async function followContext(tree: SourceTree, value: Value): Promise<NodePath | undefined> {
  const { path } = await followValue(tree, value);
  return path.node.type === 'CallExpression' && lastName(path.node) === 'createContext'
    ? path
    : undefined;
}

/** The app's own context that an element gives a value, as `<Own.Provider>` and `<Own>` do. */
export function findProvidedContext(tree: SourceTree, { file, path }: Value<JSXElement>) {
  const name = getTag(path);
  const isProvider = name.isJSXMemberExpression() && name.node.property.name === 'Provider';
  const owner = isProvider ? name.get('object') : name;
  return followContext(tree, { file, path: owner });
}

/** The app's own contexts that a component reads, also through the app's own hooks. */
export async function findReadContexts(
  tree: SourceTree,
  { file, path }: Value,
  seen = new Set<NodePath>(),
): Promise<NodePath[]> {
  if (seen.has(path)) return [];
  seen.add(path);
  const calls: NodePath<CallExpression>[] = [];
  path.traverse({ CallExpression: (call) => void calls.push(call) });
  const found: NodePath[] = [];
  for (const call of calls.filter(({ node }) => /^use([A-Z]|$)/.test(lastName(node) ?? ''))) {
    const [first] = listArguments(call);
    const context = first && (await followContext(tree, { file, path: first }));
    if (context) found.push(context);
    const hook = await followValue(tree, { file, path: call.get('callee') });
    if (hook.path.isFunction()) found.push(...(await findReadContexts(tree, hook, seen)));
  }
  return found;
}
