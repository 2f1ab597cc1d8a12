import type { NodePath } from '@babel/traverse';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { lastName } from './find-components.ts';
import {
  findProperty,
  followImport,
  followValue,
  listArguments,
  listResults,
  type Value,
} from './follow-value.ts';
import { findAttributeValue, isMarkup, listChildren, nameElement } from './jsx.ts';
import { holds, isPlainFunction, listPresent } from './nodes.ts';

export interface Route {
  /** Where it is declared. */
  file: SourceFile;
  /** Its JSX, or its component. */
  view?: Value;
  children: Route[];
}

/** Deeper than any app's routes, and an end to a list that holds itself. */
const DEEPEST = 24;

async function readRoute(tree: SourceTree, { file, path }: Value, depth: number): Promise<Route> {
  const find = (name: string) =>
    path.isJSXElement() ? findAttributeValue(path, name) : findProperty(path, name);
  const view = find('element') ?? find('Component') ?? find('component');
  const lazy = find('lazy');
  const lists = path.isJSXElement() ? listChildren(path) : [find('children') ?? []].flat();
  const children = lists.map((each) => readRoutes(tree, { file, path: each }, depth + 1));
  return {
    file,
    view: view
      ? { file, path: view }
      : lazy && (await followImport(tree, { file, path: lazy }, ['Component', 'default'])),
    children: (await Promise.all(children)).flat(),
  };
}

/** React Router's routes in a router, a list of objects or `<Route>` elements. */
export async function readRoutes(tree: SourceTree, start: Value, depth = 0): Promise<Route[]> {
  if (depth > DEEPEST) return [];
  const { file, path } = await followValue(tree, start);
  const { node } = path;
  const readEach = async (paths: NodePath[]) => {
    const all = paths.map((each) => readRoutes(tree, { file, path: each }, depth + 1));
    return (await Promise.all(all)).flat();
  };
  if (node.type === 'ObjectExpression' || nameElement(file, path) === 'Route')
    return [await readRoute(tree, { file, path }, depth)];
  if (holds(path, isMarkup)) return readEach(listChildren(path));
  if (path.isArrayExpression()) return readEach(listPresent(path.get('elements')));
  if (path.isSpreadElement()) return readEach([path.get('argument')]);
  if (holds(path, isPlainFunction)) return readEach(listResults(path));
  if (!path.isCallExpression()) return [];
  // A function of the app's returns the router. A library's, such as `useMemo`, is given it.
  const own = await readEach([path.get('callee')]);
  return own.length ? own : readEach(listArguments(path).slice(0, 1));
}

/** The calls at the top of some files whose name matches, each as a route without children. */
function listTanStackRoutes(files: SourceFile[], name: RegExp): Route[] {
  return files.flatMap((file) =>
    [...file.values.values()]
      .filter(({ node }) => node.type === 'CallExpression' && name.test(lastName(node) ?? ''))
      .map((call) => {
        const path = findProperty(listArguments(call)[0], 'component');
        return { file, view: path && { file, path }, children: [] };
      }),
  );
}

/** TanStack Router's root route, and under it the routes that have an outlet for others. */
export function readTanStackRoutes(files: SourceFile[]): Route[] {
  const layouts = listTanStackRoutes(
    files.filter(
      ({ path, imports }) => imports.has('Outlet') || /\/_[^/]+(\/route\.\w+)?$/.test(path),
    ),
    /^create(Lazy)?(File)?Route$/,
  ).map((layout) => ({ ...layout, children: [{ file: layout.file, children: [] }] }));
  return listTanStackRoutes(files, /^createRootRoute(WithContext)?$/)
    .slice(0, 1)
    .map((root) => ({ ...root, children: layouts }));
}
