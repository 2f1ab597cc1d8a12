import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import type { Docgen } from '../../stories/protocol/docgen.ts';
import type { ResolveImport } from '../source/create-resolver.ts';
import { hashText } from '../system/hash-text.ts';

/** Part of each key, so that an entry in another format is never opened. */
const FORMAT_VERSION = 2;

/** An import that was followed: the folder that it is in, its specifier, and the file that it means. */
export type Import = [dir: string, specifier: string, file: string | null];

export interface KeptReading {
  docgen?: Docgen;
  /** Why there is no docgen, where that is a fault. */
  error?: string;
  /** Every file that was read or missed. */
  files: string[];
  imports: Import[];
}

interface Entry {
  reading: KeptReading;
  /** Of the contents of `reading.files`. */
  hash: string;
}

const hashOf = (data: string | Buffer) => hashText(data, 64);

function stat(file: string) {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Keeps readings in memory and on disk, for as long as all that they were read from is the same. */
export class ReadingCache {
  private readonly dir: string;
  private readonly resolve: ResolveImport;
  private readonly entries = new Map<string, Entry>();
  private readonly contents = new Map<string, { stamp: string; hash: string }>();

  constructor(dir: string, resolve: ResolveImport) {
    this.dir = dir;
    this.resolve = resolve;
  }

  async get(key: string): Promise<KeptReading | undefined> {
    try {
      const entry: Entry =
        this.entries.get(key) ?? JSON.parse(readFileSync(this.locate(key), 'utf8'));
      const { reading, hash } = entry;
      if (hash !== this.hashFiles(reading.files)) return undefined;
      for (const [dir, specifier, file] of reading.imports)
        if ((await this.resolve(dir, specifier)) !== file) return undefined;
      this.entries.set(key, entry);
      return reading;
    } catch {
      // There is no entry, or a damaged one.
      return undefined;
    }
  }

  /** @param startedAt When the reading began. A file that has changed since may be newer than it. */
  set(key: string, reading: KeptReading, startedAt: number): void {
    const isNewer = (file: string) => {
      const changedAt = stat(file)?.mtimeMs ?? 0;
      return changedAt > startedAt && changedAt <= Date.now();
    };
    if (!reading.files.length || reading.files.some(isNewer)) return;
    try {
      const entry = { reading, hash: this.hashFiles(reading.files) };
      this.entries.set(key, entry);
      mkdirSync(this.dir, { recursive: true });
      writeFileSync(this.locate(key), JSON.stringify(entry));
    } catch {
      // A folder that cannot be written to only makes the next start slower.
    }
  }

  private locate(key: string): string {
    return `${this.dir}/${hashOf(`${FORMAT_VERSION}\n${key}`).slice(0, 32)}.json`;
  }

  private hashFiles(files: string[]): string {
    return hashOf(files.map((file) => this.hashFile(file)).join());
  }

  private hashFile(file: string): string {
    const stats = stat(file);
    if (!stats?.isFile()) return '';
    const stamp = `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
    const known = this.contents.get(file);
    if (known?.stamp === stamp) return known.hash;
    const hash = hashOf(readFileSync(file));
    this.contents.set(file, { stamp, hash });
    return hash;
  }
}
