import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { readOwnPackage } from '../../../server/system/own-package.ts';
import {
  findUp,
  isInPackage,
  isInside,
  toPosix,
  toRealPath,
} from '../../../server/system/paths.ts';
import { isUnder, type Survey } from './survey.ts';
import type { Workspace } from './workspace.ts';

/** From the working tree's root to the checkout's. */
export interface Remap {
  from: string;
  to: string;
}

/** Any other name with a dot is a tool's cache or record, which the base must not write to. */
const SHARED_DOT_NAMES = ['.bin', '.pnpm', '.store', '.bun', '.prisma'];

/** What a `node_modules` folder holds, as paths such as `react`, `@scope/name` and `.bin/vite`. */
export function listInstalled(modulesDir: string): string[] {
  const list = (dir: string) =>
    statSync(dir, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(dir) : [];
  return list(modulesDir)
    .filter((name) => !name.startsWith('.') || SHARED_DOT_NAMES.includes(name))
    .flatMap((name) =>
      name.startsWith('@') || name === '.bin'
        ? list(join(modulesDir, name)).map((inner) => `${name}/${inner}`)
        : name,
    );
}

/** Whether a real path is one of the working tree's own, and not in an installed package. */
export const isInWorkingTree = (root: string, path: string): boolean =>
  isInside(root, path) && !isInPackage(`${path.slice(root.length)}/`);

/** The base's counterpart of a real path. An installed package is its own. */
export const moveInto = ({ from, to }: Remap, path: string): string =>
  isInWorkingTree(from, path) ? to + path.slice(from.length) : path;

/** Makes a link, unless something is there. Windows allows a junction without privileges. */
export function link(target: string, path: string, isFolder = true): void {
  if (lstatSync(path, { throwIfNoEntry: false })) return;
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, isFolder ? 'junction' : 'file');
}

/** Fills a folder with a link to each package. One of the workspace's leads to the checkout's copy. */
function linkFolder(source: string, target: string, remap: Remap): void {
  for (const name of listInstalled(source)) {
    const [installed, path] = [join(source, name), join(target, name)];
    if (!existsSync(installed) || lstatSync(path, { throwIfNoEntry: false })) continue;
    if (lstatSync(installed).isFile()) {
      // Such a script finds its package from where it lies.
      mkdirSync(dirname(path), { recursive: true });
      copyFileSync(installed, path);
      continue;
    }
    const real = toRealPath(installed);
    const [moved, isFolder] = [moveInto(remap, real), statSync(real).isDirectory()];
    if (!isFolder || existsSync(moved)) link(moved, path, isFolder);
  }
}

/** Links the packages that the base depends on, and the working tree has moved or no longer uses. */
function linkFormerPackages(workspace: Workspace, { to }: Remap): void {
  for (const user of workspace.packages.filter(({ base }) => base)) {
    const dir = join(to, user.dir);
    for (const used of workspace.listDependencies(user)) {
      const path = `node_modules/${used.name}`;
      if (used.base && !findUp(dir, path)) link(join(to, used.dir), join(dir, path));
    }
  }
}

/**
 * Gives the checkout the working tree's packages. If it has an install of its own, they lie one
 * folder above it, and so serve only for what the base does not list.
 */
export function linkPackages(survey: Survey, workspace: Workspace, remap: Remap, hasOwn: boolean) {
  const { root, modules, outerModules, folders } = survey;
  const above = join(remap.to, '../node_modules');
  const nearestFirst = [...modules].sort((a, b) => b.length - a.length);
  for (const path of nearestFirst) {
    const owner = path.replace(/\/?node_modules$/, '');
    const target = join(remap.to, path);
    if (hasOwn && isUnder(owner, folders.project)) linkFolder(join(root, path), above, remap);
    else if (existsSync(dirname(target)) && !(hasOwn && existsSync(target)))
      linkFolder(join(root, path), target, remap);
  }
  for (const dir of outerModules) linkFolder(dir, above, remap);
  linkFormerPackages(workspace, remap);

  for (const dir of new Set([folders.project, ...workspace.own.map((each) => each.dir)])) {
    if (!existsSync(join(remap.to, dir))) continue;
    const path = join(remap.to, dir, 'node_modules/previewkit');
    // A tracked link in the place of node_modules would lead out of the checkout.
    if (!isInside(remap.to, toPosix(toRealPath(dirname(path))))) continue;
    rmSync(path, { recursive: true, force: true });
    link(readOwnPackage().dir, path);
  }
}
