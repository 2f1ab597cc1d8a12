import { findPackage, readDependencies } from '../../server/system/packages.ts';

function isInstalled(dir: string, name: string): boolean {
  try {
    return !!findPackage(dir, name);
  } catch {
    // Its package.json is half written.
    return false;
  }
}

/** The packages that a package.json lists, but that cannot be found from its folder. */
export const listMissingPackages = (dir: string): string[] =>
  Object.keys(readDependencies(dir)).filter((name) => !isInstalled(dir, name));
