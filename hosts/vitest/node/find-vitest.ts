import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { UserValue } from '../../../channel/events.ts';
import {
  describeInstall,
  findPackage,
  type InstalledPackage,
} from '../../workbench/node/project/packages.ts';
import { UserError } from '../../workbench/node/project/user-error.ts';

const OLDEST_VITEST = 2;

/** A module as the project would import it. */
export const importFrom = (dir: string, specifier: string): Promise<UserValue> =>
  import(pathToFileURL(createRequire(join(dir, 'package.json')).resolve(specifier)).href);

const getProviderName = (major: number) =>
  major < 4 ? '@vitest/browser' : '@vitest/browser-playwright';

/** The newest Vitest that runs on this Node and on the project's Vite. */
function chooseMajor(dir: string): number {
  if ((findPackage(dir, 'vite')?.major ?? 6) < 6) return 3;
  return Number.parseInt(process.versions.node, 10) < 22 ? 4 : 5;
}

/**
 * What a project must install to test in a browser, each with its version.
 * @param more Further packages of Vitest's own that a run needs.
 */
export function listMissingPackages(dir: string, more: string[] = []): string[] {
  const found = findPackage(dir, 'vitest');
  const usable = found && found.major >= OLDEST_VITEST ? found : undefined;
  const major = usable?.major ?? chooseMajor(dir);
  // Vitest's own packages must all have one version.
  const ofVitest = ['vitest', getProviderName(major), ...more]
    .filter((name) => !usable || !findPackage(dir, name))
    .map((name) => `${name}@${usable?.version ?? major}`);
  return [...ofVitest, ...(findPackage(dir, 'playwright') ? [] : ['playwright'])];
}

/** The project's Vitest. If a package is missing, the error has the command that installs it. */
export async function findVitest(dir: string, more?: string[]): Promise<InstalledPackage> {
  const missing = listMissingPackages(dir, more).join(' ');
  if (!missing) return findPackage(dir, 'vitest') as InstalledPackage;
  throw new UserError(
    `testing stories needs packages that this project lacks. Run: ${await describeInstall(dir, missing)}`,
  );
}
