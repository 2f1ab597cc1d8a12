import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The place in a lockfile of the package that `from` gets when it imports `name`. */
function locate(packages, from, name) {
  const place = `${from}${from && '/'}node_modules/${name}`;
  if (packages[place]) return place;
  if (from) return locate(packages, from.replace(/\/?node_modules\/(@[^/]+\/)?[^/]+$/, ''), name);
}

/** The names that npm installs with a package. */
const listNeeds = (entry) => [
  ...Object.keys({ ...entry.dependencies, ...entry.optionalDependencies }),
  ...Object.keys(entry.peerDependencies ?? {}).filter(
    (name) => !entry.peerDependenciesMeta?.[name]?.optional,
  ),
];

function linkFolder(from, to, isPackage) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const paths = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) {
      if (!isPackage || entry.name !== 'node_modules') linkFolder(...paths, false);
      continue;
    }
    try {
      linkSync(...paths);
    } catch (error) {
      if (error.code !== 'EXDEV') throw error;
      copyFileSync(...paths);
    }
  }
}

/**
 * Gives the project in `dir` the packages `names` and all that they need, as hard links to those of
 * a larger install. So it can import no more than if it had installed them itself.
 */
export function lendPackages(install, dir, names, isWanted = () => true) {
  const { packages } = JSON.parse(readFileSync(join(install, 'package-lock.json'), 'utf8'));
  const missing = names.filter((name) => !locate(packages, '', name));
  if (missing.length)
    throw new Error(`Add ${missing.join(', ')} to test/interop/conformance/package.json.`);
  const places = new Set(names.filter(isWanted).map((name) => locate(packages, '', name)));
  for (const place of places) {
    // npm leaves out the native packages of other platforms.
    if (!place || !existsSync(join(install, place))) continue;
    linkFolder(join(install, place), join(dir, place), true);
    for (const name of listNeeds(packages[place]).filter(isWanted))
      places.add(locate(packages, place, name));
  }
}
