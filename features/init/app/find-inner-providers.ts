import type { NodePath } from '@babel/traverse';
import type { JSXElement } from '@babel/types';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { type FoundComponent, readComponent } from './find-components.ts';
import { findProvidedContext, findReadContexts } from './find-contexts.ts';
import type { Chain, Wrapper } from './find-providers.ts';
import { followComponent, listResults, type Value } from './follow-value.ts';
import { isChildren, isMarkup, listAttributes, listElements, nameElement } from './jsx.ts';
import { usesLocals } from './list-names.ts';
import { holds, readInner } from './nodes.ts';
import { isRouter } from './routers.ts';

interface Candidate {
  wrapper: Wrapper;
  /** The file that declares it, unless a package does. */
  home?: SourceFile;
  gives: NodePath[];
  reads: NodePath[];
}

const PROVIDER = /Provider$/;

/** The contexts that some JSX puts its children in. None if it hides them, or draws around them. */
async function listGiven(tree: SourceTree, { file, path }: Value): Promise<NodePath[] | undefined> {
  if (isChildren(readInner(path.node))) return [];
  if (!holds(path, isMarkup)) return undefined;
  const name = nameElement(file, path);
  const context = path.isJSXElement() ? await findProvidedContext(tree, { file, path }) : undefined;
  if (name && !context && !PROVIDER.test(name)) return undefined;
  for (const child of path.get('children')) {
    const inner = await listGiven(tree, { file, path: child });
    if (inner) return context ? [context, ...inner] : inner;
  }
  return undefined;
}

/** What an element would give every story, if it can stand around one as it is written. */
async function readCandidate(tree: SourceTree, file: SourceFile, element: NodePath<JSXElement>) {
  const name = nameElement(file, element);
  const opening = element.get('openingElement');
  if (!PROVIDER.test(name) || opening.node.selfClosing || usesLocals(opening)) return undefined;
  const wrapper: Wrapper = { kind: 'provider', name, file, element };
  const origin = await tree.locate(file, name.replace(/\..*/, ''));
  // With props, a library's provider is there to make one part of the app differ from the rest.
  if (origin?.specifier)
    return listAttributes(element).length || isRouter(origin)
      ? undefined
      : { key: `${origin.specifier} ${name}`, wrapper, gives: [], reads: [] };
  const own = await followComponent(tree, { file, path: opening.get('name') });
  const body = readComponent(own.file, own.path)?.body;
  const [result, ...others] = body?.isFunction() ? listResults(body) : [];
  if (!body || !result || others.length) return undefined;
  const gives = await listGiven(tree, { ...own, path: result });
  if (!gives?.length) return undefined;
  const reads = await findReadContexts(tree, { ...own, path: body });
  return { key: body, home: own.file, wrapper, gives, reads };
}

/** In the order given, but each after those whose contexts it reads. */
function sortByNeed(candidates: Candidate[]): Candidate[] {
  const seen = new Set<Candidate>();
  const place = (each: Candidate): Candidate[] => {
    if (seen.has(each)) return [];
    seen.add(each);
    const needed = candidates.filter(({ gives }) => gives.some((one) => each.reads.includes(one)));
    return [...needed.flatMap(place), each];
  };
  return candidates.flatMap(place);
}

/**
 * The providers that only a page or a feature has around it, and that components in other files
 * depend on. They draw nothing, so that they do no harm around any other story.
 */
export async function findInnerProviders(
  tree: SourceTree,
  components: FoundComponent[],
  files: SourceFile[],
  chain: Chain,
): Promise<Pick<Candidate, 'wrapper' | 'home'>[]> {
  const readers = new Map<NodePath, SourceFile[]>();
  for (const { file, body } of components)
    for (const context of body ? await findReadContexts(tree, { file, path: body }) : [])
      readers.set(context, [...(readers.get(context) ?? []), file]);
  const aroundApp = [...chain.files, ...chain.providerFiles];
  const names = chain.wrappers.map(({ name }) => name);
  const found = new Map<unknown, Candidate>();
  for (const file of files.filter((each) => !chain.providerFiles.includes(each))) {
    for (const element of listElements(file.program)) {
      const each = await readCandidate(tree, file, element);
      if (!each || found.has(each.key) || names.includes(each.wrapper.name)) continue;
      const { home, gives } = each;
      const isNeeded =
        !home ||
        (!aroundApp.includes(home) &&
          gives.some((context) => readers.get(context)?.some((reader) => reader !== home)));
      if (isNeeded) found.set(each.key, each);
    }
  }
  return sortByNeed([...found.values()]);
}
