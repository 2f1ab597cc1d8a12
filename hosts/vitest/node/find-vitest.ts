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
 * The project's Vitest. If it or a package for browser mode is missing, the error says what to run.
 * @param more Further packages of Vitest's own that this run needs.
 */
export async function findVitest(dir: string, more: string[] = []): Promise<InstalledPackage> {
  const found = findPackage(dir, 'vitest');
  const usable = found && found.major >= OLDEST_VITEST ? found : undefined;
  const major = usable?.major ?? chooseMajor(dir);
  const ofVitest = ['vitest', getProviderName(major), ...more].filter(
    (name) => !usable || !findPackage(dir, name),
  );
  const others = findPackage(dir, 'playwright') ? [] : ['playwright'];
  if (usable && !ofVitest.length && !others.length) return usable;

  // Vitest's own packages must all have one version.
  const wanted = [...ofVitest.map((name) => `${name}@${usable?.version ?? major}`), ...others];
  const cause =
    found && !usable
      ? `Vitest ${OLDEST_VITEST} or later, but this project has ${found.version}`
      : `${[...ofVitest, ...others].join(', ')}, which this project lacks`;
  throw new UserError(
    `testing stories needs ${cause}. Run: ${await describeInstall(dir, wanted.join(' '))}`,
  );
}
