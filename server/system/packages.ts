import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { findUp, toPosix } from './paths.ts';
import { readManifest, readNearestManifest } from './read-manifest.ts';

export interface InstalledPackage {
  /** Its real folder, behind any link. */
  dir: string;
  version: string;
  major: number;
  exports?: Record<string, unknown>;
  /** The versions of other packages that it works with. */
  peers?: Record<string, string>;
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
  const { version = '0.0.0', exports, peerDependencies: peers } = readManifest(manifest);
  const dir = toPosix(realpathSync(dirname(manifest)));
  return { dir, version, major: Number.parseInt(version, 10), exports, peers };
}

/** Whether the nearest package.json depends on a package. In a monorepo, others can be found too. */
export function listsDependency(dir: string, name: string): boolean {
  const { dependencies } = readNearestManifest(dir);
  return name in { ...dependencies };
}

/** `@scope/name` of `@scope/name/file.js`. */
export const getPackageName = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

/** Whether an import names a package, and not a path or an address. */
export const isBareImport = (specifier: string): boolean =>
  /^(@[\w.-]|\w)/.test(specifier) && !/^\w+:[\\/]|^(data|blob):/.test(specifier);

/** What the nearest package.json asks to have installed, as a range by name. */
export function readDependencies(dir: string): Record<string, string> {
  const { dependencies, devDependencies } = readNearestManifest(dir);
  return { ...dependencies, ...devDependencies };
}

/** Whether a folder's package holds other packages. */
export const isWorkspaceRoot = (dir: string): boolean =>
  existsSync(`${dir}/pnpm-workspace.yaml`) ||
  (existsSync(`${dir}/package.json`) && !!readManifest(`${dir}/package.json`).workspaces);

/** The project's package manager. Yarn 1 is `yarn`, and later ones are `yarn@berry`. */
export async function detectAgent(dir: string): Promise<string> {
  const { detect } = await import('package-manager-detector/detect');
  const { agent = 'npm' } = (await detect({ cwd: dir })) ?? {};
  return agent === 'yarn' && findUp(dir, '.yarnrc.yml') ? 'yarn@berry' : agent;
}

/** These refuse to add a package to the root of a workspace, unless they are told to. */
const ROOT_FLAGS: Record<string, string> = { pnpm: '-w', yarn: '-W' };

/** The command that adds packages with the project's own package manager. */
export async function describeInstall(
  dir: string,
  packages: string,
  { isForDevelopment = true } = {},
): Promise<string> {
  const agent = await detectAgent(dir);
  const name = agent.replace(/@.*/, '');
  const [verb, devFlag] = name === 'npm' ? ['install', '--save-dev'] : ['add', '-D'];
  const rootFlag = isWorkspaceRoot(dir) && ROOT_FLAGS[agent];
  return [name, verb, isForDevelopment && devFlag, rootFlag, packages].filter(Boolean).join(' ');
}
