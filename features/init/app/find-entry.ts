import { posix } from 'node:path';
import type { NodePath } from '@babel/traverse';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { findScript } from '../../../server/system/find-script.ts';
import { lastName } from './find-components.ts';
import { listCalls } from './find-usage.ts';
import { listArguments } from './follow-value.ts';
import { readImported } from './nodes.ts';

/** Where an app's tree of components starts. */
export interface Entry {
  file: SourceFile;
  /** The script of `index.html`, where that only imports the entry. */
  loader?: SourceFile;
  /** What it renders, the outermost first. Each is JSX, or a component that holds the next. */
  roots: NodePath[];
  /** The call that renders it. A framework makes that itself. */
  render?: NodePath;
  /** The router that a framework puts around it. */
  routerPackage?: string;
}

const USUAL_ENTRIES = ['src/main', 'src/index', 'main', 'index'];
const TANSTACK_ROOTS = ['src/routes/__root', 'app/routes/__root'];
const REACT_ROUTER_ROOTS = ['app/root'];

/** Which argument holds the app, for each of React DOM's ways to start one. */
const APP_ARGUMENT: Record<string, number> = { render: 0, hydrate: 0, hydrateRoot: 1 };

/** The JSX or the component in what React DOM is given. */
function findRoot(argument: NodePath | undefined): NodePath | undefined {
  if (argument?.isJSX() || argument?.isIdentifier()) return argument;
  if (argument?.isConditionalExpression()) return findRoot(argument.get('consequent'));
  return argument && lastName(argument.node) === 'createElement'
    ? findRoot(listArguments(argument)[0])
    : undefined;
}

function readEntry(file: SourceFile): Entry {
  let entry: Entry = { file, roots: [] };
  for (const { path: render } of listCalls([file])) {
    const index = APP_ARGUMENT[lastName(render.node) ?? ''];
    const root = index === undefined ? undefined : findRoot(listArguments(render)[index]);
    if (root) entry = { file, roots: [root], render };
  }
  return entry;
}

/** The files beside a script that it imports for their effect, now or later. */
const listLoaded = (file: SourceFile): string[] =>
  listCalls([file])
    .flatMap(({ path }) => readImported(path.node) || [])
    .concat(file.effects)
    .filter((specifier) => specifier.startsWith('.'))
    .map((specifier) => posix.join(posix.dirname(file.path), specifier));

function findRouteComponents(file: SourceFile): NodePath[] {
  const found = new Map<string, NodePath>();
  file.values.get('Route')?.traverse({
    ObjectProperty(property) {
      found.set(lastName(property.node.key) ?? '', property.get('value'));
    },
  });
  return ['shellComponent', 'component'].flatMap((name) => found.get(name) ?? []);
}

/**
 * @param scripts Those of `index.html`, as absolute paths.
 * @param layouts Files whose default export a framework puts around every page.
 */
export function findEntry(
  tree: SourceTree,
  dir: string,
  scripts: string[],
  layouts: string[] = [],
): Entry | undefined {
  const open = (paths: string[]) =>
    paths
      .flatMap((path) => findScript(posix.resolve(dir, path)) ?? [])
      .flatMap((path) => tree.open(path) ?? []);
  const getExport = (file: SourceFile, name: string) =>
    file.values.get(String(file.exports.get(name))) ?? [];
  return [
    ...open(layouts).map((file) => ({ file, roots: [getExport(file, 'default')].flat() })),
    ...open([...scripts, ...USUAL_ENTRIES]).map(readEntry),
    ...open(scripts).flatMap((loader) =>
      open(listLoaded(loader)).map((file) => ({ ...readEntry(file), loader })),
    ),
    ...open(TANSTACK_ROOTS).map((file) => ({
      file,
      roots: findRouteComponents(file),
      routerPackage: '@tanstack/react-router',
    })),
    ...open(REACT_ROUTER_ROOTS).map((file) => ({
      file,
      roots: ['Layout', 'default'].flatMap((name) => getExport(file, name)),
      routerPackage: 'react-router',
    })),
  ].find(({ roots }) => roots.length);
}
