import type { Path } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { lastName } from './find-components.ts';
import { followValue, listArguments, type Value } from './follow-value.ts';

/** The call of `createContext` that an expression stands for, if it is one of the app's own. */
export async function followContext(tree: SourceTree, value: Value): Promise<Path | undefined> {
  const { path } = await followValue(tree, value);
  return path.node.type === 'CallExpression' && lastName(path.node) === 'createContext'
    ? path
    : undefined;
}

/** The app's own context that an element gives a value, as `<Own.Provider>` and `<Own>` do. */
export function findProvidedContext(tree: SourceTree, { file, path }: Value) {
  const name = path.get('openingElement.name') as Path;
  const owner = name.node.property?.name === 'Provider' ? (name.get('object') as Path) : name;
  return followContext(tree, { file, path: owner });
}

/** The app's own contexts that a component reads, also through the app's own hooks. */
export async function findReadContexts(
  tree: SourceTree,
  { file, path }: Value,
  seen = new Set<Path>(),
): Promise<Path[]> {
  if (seen.has(path)) return [];
  seen.add(path);
  const calls: Path[] = [];
  path.traverse({ CallExpression: (call) => void calls.push(call) });
  const found: Path[] = [];
  for (const call of calls.filter(({ node }) => /^use([A-Z]|$)/.test(lastName(node) ?? ''))) {
    const [first] = listArguments(call);
    const context = first && (await followContext(tree, { file, path: first }));
    if (context) found.push(context);
    const hook = await followValue(tree, { file, path: call.get('callee') as Path });
    if (hook.path.isFunction()) found.push(...(await findReadContexts(tree, hook, seen)));
  }
  return found;
}
