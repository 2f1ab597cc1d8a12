import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join, parse, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { findPackage, getPackageName, isBareImport } from '../system/packages.ts';
import { toPosix } from '../system/paths.ts';
import { readManifest } from '../system/read-manifest.ts';

/** The files of one entry in `addons`. */
export interface AddonFiles {
  preset?: string;
  preview?: string;
  manager?: string;
}

const CONDITIONS = { node: ['node', 'import'], browser: ['browser', 'module', 'import'] };

/** Whether an import is of a package whose `exports` lack its path. jiti is slow to say so. */
function isUnexported(specifier: string, dir: string): boolean {
  const name = getPackageName(specifier);
  if (!isBareImport(specifier) || name === specifier) return false;
  const paths = Object.keys(Object(findPackage(dir, name)?.exports));
  const wanted = `.${specifier.slice(name.length)}`;
  // jiti also tries the path with each ending, and as a folder.
  const mayMatch = (path: string) => path.startsWith(wanted) || /\*|\/$/.test(path);
  return paths.includes('.') && !paths.some(mayMatch);
}

/** The file that an import means in the folder `dir`, as Node or a bundler reads `exports`. */
export async function resolveImport(
  specifier: string,
  dir: string,
  side: keyof typeof CONDITIONS,
): Promise<string | undefined> {
  if (isUnexported(specifier, dir)) return undefined;
  const { createJiti } = await import('jiti');
  const from = join(dir, 'main.js');
  const url = createJiti(from, { fsCache: false, jsx: true }).esmResolve(specifier, {
    parentURL: pathToFileURL(from),
    conditions: CONDITIONS[side],
    try: true,
  });
  const file = url?.startsWith('file:') && fileURLToPath(url);
  return file && statSync(file, { throwIfNoEntry: false })?.isFile() ? toPosix(file) : undefined;
}

/** Finds an addon's sides as Storybook does. Returns nothing for one that is not installed. */
export async function resolveAddon(name: string, dir: string): Promise<AddonFiles | undefined> {
  const path = name.startsWith('.') ? resolve(dir, name) : name;
  // `getAbsolutePath()` names a package by its folder, and its `exports` still apply.
  const manifest = join(path, 'package.json');
  const ownName = isAbsolute(path) && existsSync(manifest) && readManifest(manifest).name;
  const find = async (entry: string, side: keyof typeof CONDITIONS) =>
    (ownName && (await resolveImport(`${ownName}/${entry}`, path, side))) ||
    resolveImport(`${path}/${entry}`, dir, side);

  const files: AddonFiles = {
    preset: await find('preset', 'node'),
    preview: await find('preview', 'browser'),
    manager: (await find('manager', 'browser')) ?? (await find('register', 'browser')),
  };
  if (files.preset || files.preview || files.manager) return files;

  const { name: lastPart } = parse(path);
  const isForBrowser = ['preview', 'manager', 'register'].includes(lastPart);
  const file = await resolveImport(path, dir, isForBrowser ? 'browser' : 'node');
  if (!file) return undefined;
  if (!isForBrowser) return { preset: file };
  return lastPart === 'preview' ? { preview: file } : { manager: file };
}
