import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { isInPackage, isInside, toRealPath } from '../../../server/system/paths.ts';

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

/** Makes a link, unless something is there. Windows allows a junction without privileges. */
export function link(target: string, path: string, isFolder = true): void {
  if (lstatSync(path, { throwIfNoEntry: false })) return;
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, isFolder ? 'junction' : 'file');
}

/**
 * Fills a `node_modules` of the checkout with a link to each package in one of the working tree's.
 * A link to a package of the workspace leads to the checkout's copy.
 */
export function linkPackages(
  source: string,
  target: string,
  { from, to }: { from: string; to: string },
): void {
  for (const name of listInstalled(source)) {
    const [installed, path] = [join(source, name), join(target, name)];
    if (!existsSync(installed) || existsSync(path)) continue;
    if (lstatSync(installed).isFile()) {
      // Such a script finds its package from where it lies.
      mkdirSync(dirname(path), { recursive: true });
      copyFileSync(installed, path);
      continue;
    }
    const real = toRealPath(installed);
    const isFolder = statSync(real).isDirectory();
    link(isInWorkingTree(from, real) ? to + real.slice(from.length) : real, path, isFolder);
  }
}
