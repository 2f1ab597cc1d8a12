import { isAtLeast } from '../system/is-at-least.ts';
import {
  describeInstall,
  detectAgent,
  findPackage,
  type InstalledPackage,
  readDependencies,
} from '../system/packages.ts';
import { UserError } from '../system/user-error.ts';

/** Vitest 2.0 does not tell its page the config. */
const OLDEST_VITEST = '2.1';
/** The packages that work with one version of Vitest only. */
const OF_VITEST = /^@vitest\/(browser|ui|web-worker|coverage-(v8|istanbul))$/;

const getProviderName = (major: number) =>
  major < 4 ? '@vitest/browser' : '@vitest/browser-playwright';

/** The newest Vitest that runs on this Node and on a version of Vite. */
function chooseNewest(dir: string, vite: string): number {
  if (!isAtLeast(vite, '6')) return 3;
  // npm refuses Vitest 5 beside older types of Node, which `create-next-app` installs.
  const types = '@types/node' in readDependencies(dir) && findPackage(dir, '@types/node');
  if (types && types.major < 22) return 4;
  return isAtLeast(vite, '6.4') && isAtLeast(process.versions.node, '22.12') ? 5 : 4;
}

/** The oldest Vitest that runs stories on a version of Vite. */
function chooseOldest(vite: string): string {
  if (!isAtLeast(vite, '6')) return OLDEST_VITEST;
  return isAtLeast(vite, '8') ? '4' : '3';
}

/** What a project must install to test in a browser. */
export interface Needs {
  /** Each with its version. */
  packages: string[];
  /** Where they replace the project's own Vitest, such as `Vitest from 1.6.0 to 3`. */
  upgrade?: string;
}

/** @param more Further packages of Vitest's own that a run needs. */
export function findNeeds(dir: string, more: string[] = []): Needs {
  const found = findPackage(dir, 'vitest');
  const playwright = findPackage(dir, 'playwright') ? [] : ['playwright'];
  // Vitest's own packages must all have one version.
  const list = (names: string[], version: string | number) => [
    ...[...new Set(names)].map((name) => `${name}@${version}`),
    ...playwright,
  ];
  if (found && isAtLeast(found.version, OLDEST_VITEST)) {
    const names = [getProviderName(found.major), ...more].filter((name) => !findPackage(dir, name));
    return { packages: list(names, found.version) };
  }
  const vite = findPackage(dir, 'vite')?.version ?? '8';
  const version = found ? chooseOldest(vite) : chooseNewest(dir, vite);
  const own = Object.keys(readDependencies(dir)).filter((name) => OF_VITEST.test(name));
  return {
    packages: list(['vitest', getProviderName(Number(version)), ...own, ...more], version),
    upgrade: found && `Vitest from ${found.version} to ${version}`,
  };
}

/** The project's Vitest. If a package is missing, the error has the command that installs it. */
export async function findVitest(dir: string, more?: string[]): Promise<InstalledPackage> {
  const { packages, upgrade } = findNeeds(dir, more);
  if (!packages.length) return findPackage(dir, 'vitest') as InstalledPackage;
  const command = await describeInstall(dir, packages.join(' '));
  const pins = await findYarnPins(dir, packages);
  const first = pins
    ? ` Yarn 1 can only install them with ${JSON.stringify(pins)} as the "resolutions" of package.json, so add that first, or let previewkit init install them.`
    : '';
  throw new UserError(
    upgrade
      ? `testing stories needs Vitest ${OLDEST_VITEST} or later.${first} Upgrade ${upgrade} with: ${command}`
      : `testing stories needs packages that this project lacks.${first} Run: ${command}`,
  );
}

/**
 * The `resolutions` with which Yarn 1 gives Vitest the project's own Vite. It would add the newest
 * beside it, and beside Vitest 4 it then fails halfway with "could not find a copy of vite to link".
 */
export async function findYarnPins(
  dir: string,
  packages: string[],
): Promise<Record<string, string> | undefined> {
  const { vite } = readDependencies(dir);
  const isAffected = vite && packages.includes('vitest@4') && (await detectAgent(dir)) === 'yarn';
  return isAffected ? { '**/vitest/vite': vite } : undefined;
}
