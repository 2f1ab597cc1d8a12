import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { findUp, toPosix } from './paths.ts';
import { readManifest } from './read-manifest.ts';

export interface InstalledPackage {
  /** Its real folder, behind any link. */
  dir: string;
  version: string;
  major: number;
  exports?: Record<string, unknown>;
}

function findManifest(from: string, name: string): string | undefined {
  if (!process.versions.pnp) return findUp(from, `node_modules/${name}/package.json`);
  // Yarn's Plug'n'Play has no node_modules.
  try {
    const yarn = createRequire(join(from, 'package.json'))('pnpapi');
    return join(yarn.resolveToUnqualified(name, `${from}/`), 'package.json');
  } catch {
    return undefined;
  }
}

/** The package that an import of `name` gets in the folder `from`. */
export function findPackage(from: string | undefined, name: string): InstalledPackage | undefined {
  const manifest = from && findManifest(from, name);
  if (!manifest) return undefined;
  const { version = '0.0.0', exports } = readManifest(manifest);
  const dir = toPosix(realpathSync(dirname(manifest)));
  return { dir, version, major: Number.parseInt(version, 10), exports };
}

/** Whether the nearest package.json depends on a package. In a monorepo, others can be found too. */
export function listsDependency(dir: string, name: string): boolean {
  const manifest = findUp(dir, 'package.json');
  const { dependencies } = manifest ? readManifest(manifest) : Object();
  return name in { ...dependencies };
}

/** `@scope/name` of `@scope/name/file.js`. */
export const getPackageName = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

/** Whether an import names a package, and not a path or an address. */
export const isBareImport = (specifier: string): boolean =>
  /^(@[\w.-]|\w)/.test(specifier) && !/^\w+:[\\/]|^(data|blob):/.test(specifier);

/** The command that adds development packages with the project's own package manager. */
export async function describeInstall(dir: string, packages: string): Promise<string> {
  const { detect } = await import('package-manager-detector/detect');
  const { name = 'npm' } = (await detect({ cwd: dir })) ?? {};
  return name === 'npm' ? `npm install --save-dev ${packages}` : `${name} add -D ${packages}`;
}
