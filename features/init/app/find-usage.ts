import type { CallExpression } from '@babel/types';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { lastName } from './find-components.ts';
import { findProperty, followValue, listArguments, type Value } from './follow-value.ts';
import { getCallee, getOwner } from './nodes.ts';
import type { TextReader } from './text-reader.ts';

const LOOKUPS = ['getElementById', 'querySelector', 'setAppElement'];
/** Functions of libraries that keep a value in `localStorage`, under their first argument. */
const KEEP_IN_STORAGE =
  /^(atomWithStorage|use(Local|Session)Storage(State|Value)?|useStorageState)$/;

/** The calls in some files, in the order in which they are written. */
export function listCalls(files: SourceFile[]): Value<CallExpression>[] {
  const calls: Value<CallExpression>[] = [];
  for (const file of files)
    file.program.traverse({ CallExpression: (path) => void calls.push({ file, path }) });
  return calls;
}

export const getArgument = ({ file, path }: Value, index: number): Value | undefined => {
  const argument = listArguments(path)[index];
  return argument && { file, path: argument };
};

/** A property of an object, which may be given by its name. */
export async function getOption(
  tree: SourceTree,
  options: Value | undefined,
  ...names: string[]
): Promise<Value | undefined> {
  const object = options && (await followValue(tree, options));
  const path = names.map((name) => findProperty(object?.path, name)).find(Boolean);
  return object && path && { file: object.file, path };
}

/** The ids that some files look up in the document. */
export async function findIds(texts: TextReader, files: SourceFile[]): Promise<Set<string>> {
  const lookups = listCalls(files).filter(({ path }) =>
    LOOKUPS.includes(lastName(path.node) ?? ''),
  );
  const found = await Promise.all(lookups.map((call) => texts.read(getArgument(call, 0))));
  return new Set(found.flatMap((text) => text?.replace(/^#/, '') ?? []));
}

async function readStorageKey(tree: SourceTree, texts: TextReader, call: Value) {
  const name = lastName(call.path.node) ?? '';
  const owner = lastName(getOwner(getCallee(call.path))?.node) ?? '';
  const [first, second] = [getArgument(call, 0), getArgument(call, 1)];
  /** @param options What names the storage, where the function's own name does not. */
  const describe = async (value: Value | undefined, options?: Value, prefix = '') => {
    const key = await texts.read(value);
    const storage = await getOption(tree, options, 'storage');
    const isSession = /session/i.test(
      storage ? storage.file.print(storage.path.node) : owner + name,
    );
    return key && `${isSession ? 'session' : 'local'}Storage: ${prefix}${key}`;
  };
  if (/^(local|session)Storage$/.test(owner) || KEEP_IN_STORAGE.test(name)) return describe(first);
  // Zustand's, and then Redux Persist's.
  if (name === 'persist') return describe(await getOption(tree, second, 'name'), second);
  if (/^persist(Combine)?Reducers?$/.test(name))
    return describe(await getOption(tree, first, 'key'), first, 'persist:');
  return undefined;
}

/** Such as `localStorage: theme`, with those of persisted stores. */
export async function findStorageKeys(tree: SourceTree, texts: TextReader, files: SourceFile[]) {
  const keys = await Promise.all(listCalls(files).map((call) => readStorageKey(tree, texts, call)));
  return new Set(keys.flatMap((key) => key || []));
}
