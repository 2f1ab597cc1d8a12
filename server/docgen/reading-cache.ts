import { statSync } from 'node:fs';
import type { Docgen } from '../../stories/protocol/docgen.ts';
import type { ResolveImport } from '../source/create-resolver.ts';
import { CacheFiles } from '../system/cache-files.ts';
import { hashFile, hashOf } from './computed/inputs.ts';

const FORMAT_VERSION = 3;
const KEPT_READINGS = 10_000;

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

const hashFiles = (files: string[]) => hashOf(files.map(hashFile).join());

function findChangeTime(file: string): number {
  try {
    return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  } catch {
    return 0;
  }
}

/** Keeps readings in memory and on disk, for as long as all that they were read from is the same. */
export class ReadingCache {
  private readonly files: CacheFiles<Entry>;
  private readonly resolve: ResolveImport;
  private readonly entries = new Map<string, Entry>();

  constructor(dir: string, resolve: ResolveImport) {
    this.files = new CacheFiles(dir, FORMAT_VERSION, KEPT_READINGS);
    this.resolve = resolve;
  }

  async get(key: string): Promise<KeptReading | undefined> {
    const entry = this.entries.get(key) ?? this.files.read(key);
    if (!entry || entry.hash !== hashFiles(entry.reading.files)) return undefined;
    for (const [dir, specifier, file] of entry.reading.imports)
      if ((await this.resolve(dir, specifier)) !== file) return undefined;
    this.entries.set(key, entry);
    return entry.reading;
  }

  /** @param startedAt When the reading began. A file that has changed since may be newer than it. */
  set(key: string, reading: KeptReading, startedAt: number): void {
    const isNewer = (file: string) => {
      const changedAt = findChangeTime(file);
      return changedAt > startedAt && changedAt <= Date.now();
    };
    if (!reading.files.length || reading.files.some(isNewer)) return;
    const entry = { reading, hash: hashFiles(reading.files) };
    this.entries.set(key, entry);
    this.files.write(key, entry);
  }
}
