import {
  copyFileSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { getCacheFolder } from '../../../server/system/cache-folder.ts';
import { areCurrent, type Stamps, stampFiles } from '../../../server/system/file-stamps.ts';
import { hashText } from '../../../server/system/hash-text.ts';
import { toPosix } from '../../../server/system/paths.ts';
import {
  createOwnedFolder,
  removeFolder,
  removeLeftovers,
} from '../../../server/system/run-folder.ts';

const MAX_CACHED_SITES = 3;

/** A checksum, and on the next line an `Entry` as JSON. */
const ENTRY_FILE = 'entry.txt';

interface Entry<Facts> {
  facts: Facts;
  /** The hash of each file of the site. */
  hashes: Record<string, string>;
  /** The stamp of each file outside the checkout that the site was made from. */
  stamps: Stamps;
}

const hash = (data: string | Buffer) => hashText(data, 64);

const listAll = (dir: string, prefix = ''): string[] =>
  readdirSync(join(dir, prefix), { withFileTypes: true }).flatMap((each) =>
    each.isDirectory() ? listAll(dir, `${prefix}${each.name}/`) : prefix + each.name,
  );

/** Gives the files a second name in another folder, and returns their hashes. */
function transfer(paths: string[], from: string, to: string): Record<string, string> {
  return Object.fromEntries(
    paths.map((path) => {
      const [source, target] = [join(from, path), join(to, path)];
      mkdirSync(dirname(target), { recursive: true });
      try {
        linkSync(source, target);
      } catch {
        copyFileSync(source, target);
      }
      return [path, hash(readFileSync(target))];
    }),
  );
}

export const getCacheDir = (cwd: string): string => toPosix(join(getCacheFolder(cwd), 'diff'));

/**
 * The last few built bases. A run works on a copy, so another may replace or drop an entry at any
 * time. A cache that cannot be read or written only costs time.
 */
export class SiteCache<Facts> {
  private readonly dir: string;

  constructor(dir: string) {
    this.dir = dir;
  }

  /** Puts a site into `outDir`, if the cache has it whole and up to date. */
  async restore(key: string, outDir: string): Promise<Facts | undefined> {
    const dir = join(this.dir, key);
    try {
      const text = readFileSync(join(dir, ENTRY_FILE), 'utf8');
      const [checksum, json = ''] = text.split('\n');
      if (checksum !== hash(json)) return undefined;
      const { facts, hashes, stamps }: Entry<Facts> = JSON.parse(json);
      if (!areCurrent(stamps)) return;
      const found = transfer(Object.keys(hashes), join(dir, 'site'), outDir);
      if (JSON.stringify(found) === JSON.stringify(hashes)) {
        this.markAsUsed(dir);
        return facts;
      }
    } catch {
      // It is missing or damaged, and will be built again.
    }
    await removeFolder(outDir);
    return undefined;
  }

  /** @param inputs The files whose change makes the entry stale, apart from all that is in its key. */
  async store(key: string, site: string, facts: Facts, inputs: string[]): Promise<void> {
    let draft: string | undefined;
    try {
      mkdirSync(this.dir, { recursive: true });
      writeFileSync(join(this.dir, '.gitignore'), '*\n');
      draft = createOwnedFolder(this.dir);
      const next = join(draft, 'next');
      const json = JSON.stringify({
        facts,
        hashes: transfer(listAll(site), site, join(next, 'site')),
        stamps: stampFiles(inputs),
      } satisfies Entry<Facts>);
      writeFileSync(join(next, ENTRY_FILE), `${hash(json)}\n${json}`);
      for (const name of this.listDropped(key)) renameSync(join(this.dir, name), join(draft, name));
      renameSync(next, join(this.dir, key));
      await removeLeftovers(this.dir);
    } catch {
      // The disk is full or read-only, or another run was faster.
    }
    if (draft) await removeFolder(draft);
  }

  private markAsUsed(dir: string): void {
    try {
      utimesSync(dir, new Date(), new Date());
    } catch {
      // A cache that is read-only still serves.
    }
  }

  /** The entries that make way for a new one: its forerunner, and those unused for the longest. */
  private listDropped(key: string): string[] {
    const names = readdirSync(this.dir).filter((name) => /^[\da-f]+$/.test(name));
    const usedAt = (name: string) => statSync(join(this.dir, name)).mtimeMs;
    const others = names.filter((name) => name !== key).sort((a, b) => usedAt(b) - usedAt(a));
    return [...names.filter((name) => name === key), ...others.slice(MAX_CACHED_SITES - 1)];
  }
}
