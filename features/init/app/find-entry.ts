import { posix } from 'node:path';
import type { Path, SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { findScript } from '../../../server/system/find-script.ts';
import { lastName } from './find-components.ts';

/** Where an app's tree of components starts. */
export interface Entry {
  file: SourceFile;
  /** What it renders, the outermost first. Each is JSX, or a component that holds the next. */
  roots: Path[];
  /** The call that renders it. A framework makes that itself. */
  render?: Path;
  /** The router that a framework puts around it. */
  routerPackage?: string;
}

const USUAL_ENTRIES = ['src/main', 'src/index', 'main', 'index'];
const TANSTACK_ROOTS = ['src/routes/__root', 'app/routes/__root'];
const REACT_ROUTER_ROOTS = ['app/root'];

/** Which argument holds the app, for each of React DOM's ways to start one. */
const APP_ARGUMENT: Record<string, number> = { render: 0, hydrate: 0, hydrateRoot: 1 };

function findRendered(file: SourceFile): Path[] {
  const found: Path[] = [];
  file.program.traverse({
    CallExpression(call) {
      const index = APP_ARGUMENT[lastName((call as Path).node) ?? ''];
      const argument = index === undefined ? undefined : call.get('arguments')[index];
      if (argument?.isJSX() || argument?.isIdentifier()) found.push(argument);
    },
  });
  return found.slice(-1);
}

function findRouteComponents(file: SourceFile): Path[] {
  const found = new Map<string, Path>();
  file.values.get('Route')?.traverse({
    ObjectProperty(property) {
      found.set(lastName((property as Path).node.key) ?? '', property.get('value'));
    },
  });
  return ['shellComponent', 'component'].flatMap((name) => found.get(name) ?? []);
}

/** @param scripts Those of `index.html`, as absolute paths. */
export function findEntry(tree: SourceTree, dir: string, scripts: string[]): Entry | undefined {
  const open = (paths: string[]) =>
    paths
      .flatMap((path) => findScript(posix.resolve(dir, path)) ?? [])
      .flatMap((path) => tree.open(path) ?? []);
  const getExport = (file: SourceFile, name: string) =>
    file.values.get(String(file.exports.get(name))) ?? [];
  return [
    ...open([...scripts, ...USUAL_ENTRIES]).map((file) => {
      const roots = findRendered(file);
      return { file, roots, render: roots[0]?.parentPath ?? undefined };
    }),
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
