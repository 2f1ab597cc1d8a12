import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Manifest } from '../../../server/system/read-manifest.ts';
import { readBlobs } from '../git/read-blobs.ts';
import { isUnder, type Survey } from './survey.ts';

/** A folder of the repository that has a package.json on one side or both. */
export interface LocalPackage {
  /** From the root. */
  dir: string;
  name: string;
  base?: Manifest;
  head?: Manifest;
}

/** A fixture may be broken on purpose. Where it matters, the build says so. */
function parseManifest(bytes: Buffer | undefined): Manifest | undefined {
  try {
    return Object(JSON.parse(`${bytes}`.trim()));
  } catch {
    return undefined;
  }
}

export const readManifestIn = (dir: string): Manifest | undefined =>
  existsSync(join(dir, 'package.json'))
    ? parseManifest(readFileSync(join(dir, 'package.json')))
    : undefined;

/** The range of every package that a manifest names, of whatever kind. */
export const listRanges = (manifest: Manifest = {}): Record<string, string> => ({
  ...manifest.peerDependencies,
  ...manifest.optionalDependencies,
  ...manifest.devDependencies,
  ...manifest.dependencies,
});

const listStrings = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(Object(value)).flatMap(listStrings);

/** The files that a package offers, from the root. Of a pattern, the part before its `*`. */
export function listEntryPoints(dir: string, manifest: Manifest = {}): string[] {
  const { main, module, exports, bin, browser, style } = manifest;
  return listStrings([main, module, exports, bin, browser, style]).map((path) =>
    posix.join(dir, path.replace(/\/?[^/]*\*.*/, '')),
  );
}

const STORY_FILE = /\.(stories|story)\.\w+$/;
/** No build of a package, and no generator, reads these. */
const NOT_SOURCE = /\.(stories|story|test|spec)\.\w+$|(^|\/)(README|CHANGELOG)\.md$/;

/** In a folder above a package, one of these may shape its build. */
const SHARED_CONFIG =
  /^(tsconfig.*|\.(babel|swc|browserslist)rc.*|(?!eslint|prettier|stylelint|vitest|jest|playwright).*\.config\.\w+)$/;

/** The packages of the repository, and how they depend on each other. */
export class Workspace {
  /** The deepest first. */
  readonly packages: LocalPackage[];
  /** The packages of the working folder and of the config folder. */
  readonly own: LocalPackage[];
  private readonly survey: Survey;

  static async read(survey: Survey): Promise<Workspace> {
    const isManifest = (path: string) =>
      posix.basename(path) === 'package.json' && !/(^|\/)node_modules\//.test(path);
    const bases = new Map<string, Manifest | undefined>();
    const changes = survey.changes.filter(({ path }) => isManifest(path));
    for (const { path, repository, baseId = '' } of changes) {
      const blobs = await readBlobs(repository, baseId ? [baseId] : []);
      bases.set(path, parseManifest(blobs.get(baseId)));
    }
    const paths = new Set([...survey.files.filter(isManifest), ...bases.keys()]);
    const packages = [...paths].flatMap((path) => {
      const dir = path.replace(/\/?package\.json$/, '');
      const head = readManifestIn(join(survey.root, dir));
      const base = bases.has(path) ? bases.get(path) : head;
      const name = base?.name ?? head?.name;
      // One with neither only sets `type` for a part of a package.
      const isPackage = name || Object.keys(listRanges(base ?? head)).length || !dir;
      return isPackage ? { dir, name: String(name ?? dir), base, head } : [];
    });
    return new Workspace(survey, packages);
  }

  private constructor(survey: Survey, packages: LocalPackage[]) {
    this.survey = survey;
    this.packages = packages.sort((a, b) => b.dir.length - a.dir.length);
    this.own = this.listOwners(Object.values(survey.folders));
  }

  findOwner(path: string): LocalPackage | undefined {
    return this.packages.find(({ dir }) => isUnder(dir, path));
  }

  private listOwners(paths: string[]): LocalPackage[] {
    return [...new Set(paths.flatMap((path) => this.findOwner(path) ?? []))];
  }

  /** The local packages that one names, on either side. */
  listDependencies({ base, head }: LocalPackage): LocalPackage[] {
    const ranges = { ...listRanges(head), ...listRanges(base) };
    return this.packages.filter(({ name }) => Object.hasOwn(ranges, name));
  }

  /** Some packages and all that they depend on, each after its dependencies. */
  withDependencies(starts: LocalPackage[]): LocalPackage[] {
    const seen = new Set<LocalPackage>();
    const visit = (each: LocalPackage): LocalPackage[] => {
      if (seen.has(each)) return [];
      seen.add(each);
      return [...this.listDependencies(each).flatMap(visit), each];
    };
    return starts.flatMap(visit);
  }

  /** The packages whose dependencies a story may import. A config can list any package's stories. */
  listStoryPackages(): LocalPackage[] {
    const { files, folders } = this.survey;
    const above = this.packages.filter(({ dir }) => isUnder(dir, folders.project));
    const withStories = this.listOwners(files.filter((path) => STORY_FILE.test(path)));
    return this.withDependencies([...this.own, ...above, ...withStories]);
  }

  /** The changes that may alter what is built or generated. With no package, those of all. */
  listSourceChanges(local?: LocalPackage) {
    const changes = this.survey.changes.filter(({ path }) => !NOT_SOURCE.test(path));
    if (!local) return changes;
    // Its build may hold a copy of theirs.
    const dirs = this.withDependencies([local]).map(({ dir }) => dir);
    const isSharedConfig = (path: string) =>
      SHARED_CONFIG.test(posix.basename(path)) && isUnder(path.replace(/\/?[^/]*$/, ''), local.dir);
    return changes.filter(
      ({ path }) => dirs.some((dir) => isUnder(dir, path)) || isSharedConfig(path),
    );
  }
}
