import { closeSync, constants, existsSync, openSync, readSync, statSync } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { toRealPath } from '../../../server/system/paths.ts';
import { STATUS_FILE } from '../../../stories/protocol/catalog.ts';
import { type ListedFile, listFiles } from './file-set.ts';
import { link, moveInto, type Remap } from './link-packages.ts';
import { isUnder, type Survey } from './survey.ts';
import { type LocalPackage, listEntryPoints, type Workspace } from './workspace.ts';

/** A file or a whole folder of the working tree that git ignores. */
export interface Ignored {
  /** From the root. */
  path: string;
  /** The package whose build wrote it. */
  outputOf?: LocalPackage;
  /** Whether that package's package.json points into it. */
  isEntry?: boolean;
}

const NEVER_INPUT = [
  // Sites and reports.
  /^\.?previewkit-|^storybook-static$|^(coverage|\.nyc_output|test-results|reports?)$|-reports?$/,
  /^(__screenshots__|__diff_output__|\.vitest-attachments)$/,
  // Caches, and what other tools keep for themselves.
  /^\..*cache$|^\.(turbo|nx|next|output|vercel|netlify|wrangler|vite|angular|gradle|terraform)$/,
  /^\.(yarn|pnp\..*|pnpm-store|husky|idea|vscode|vs|history|claude|cursor|direnv|DS_Store)$/,
  /(^|[.-])te?mp$|^(logs|__pycache__|Thumbs\.db)$|\.(log|tsbuildinfo|tgz|swp|orig|pid)$|\.timestamp-/,
  /^(package-lock\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/,
];

/** A folder with one of these is a site, a report, a cache, a Python environment or another clone. */
const MARKERS = [
  STATUS_FILE,
  'sb-manager',
  '.previewkit-files.json',
  'CACHEDIR.TAG',
  'pyvenv.cfg',
  '.git',
];

const USUAL_OUTPUT = /^(dist|build|out|lib|es|esm|cjs)$/;

/** How the files of `--markdown` and `--json` start. Each run writes them anew. */
const OWN_REPORT = /^<!-- previewkit diff|^\{\s*"version": \d+,\s*"base": \{/;

function isOwnReport(file: string): boolean {
  try {
    if (!statSync(file).isFile()) return false;
    const [start, descriptor] = [Buffer.alloc(64), openSync(file, 'r')];
    readSync(descriptor, start);
    closeSync(descriptor);
    return OWN_REPORT.test(`${start}`);
  } catch {
    return false;
  }
}

/** The ignored things that a build may read. */
export function listIgnoredInputs({ root, ignored }: Survey, workspace: Workspace): Ignored[] {
  return ignored.flatMap((path) => {
    const name = posix.basename(path);
    const owner = workspace.findOwner(path);
    // A project's own package.json may also offer generated source, which its stories import.
    const isEntry =
      owner &&
      !workspace.own.includes(owner) &&
      listEntryPoints(owner.dir, owner.head).some(
        (entry) => isUnder(path, entry) || path === `${entry}.js`,
      );
    if (isEntry) return { path, outputOf: owner, isEntry };
    if (NEVER_INPUT.some((pattern) => pattern.test(name)) || isOwnReport(join(root, path)))
      return [];
    if (MARKERS.some((marker) => existsSync(join(root, path, marker)))) return [];
    const isOutput = owner && USUAL_OUTPUT.test(name) && path === posix.join(owner.dir, name);
    return { path, outputOf: isOutput ? owner : undefined };
  });
}

/** Something ignored that the base gets a copy of. `files` is missing if it is too large for that. */
export interface Borrowed extends Ignored {
  files?: ListedFile[];
}

export const toBorrowed = ({ root }: Survey, ignored: Ignored): Borrowed => ({
  ...ignored,
  files: listFiles(`${root}/${ignored.path}`),
});

/** Copies, since a plugin may write them anew. A file that the base has itself stays. */
export async function copyBorrowed(borrowed: Borrowed[], remap: Remap): Promise<void> {
  for (const { path, stats } of borrowed.flatMap(({ files }) => files ?? [])) {
    const copy = remap.to + path.slice(remap.from.length);
    try {
      if (stats.isSymbolicLink() && statSync(path).isDirectory()) {
        link(moveInto(remap, toRealPath(path)), copy);
        continue;
      }
      await mkdir(dirname(copy), { recursive: true });
      await copyFile(path, copy, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!['EEXIST', 'ENOTDIR', 'ENOENT', 'EACCES'].includes(code)) throw error;
    }
  }
}
