import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hashText } from './hash-text.ts';

const HASH_LENGTH = 32;

/**
 * A folder of values by key. Each file starts with a hash of its text, so one that is cut off,
 * damaged or still being written by another command counts as missing.
 */
export class CacheFiles<Value> {
  private readonly dir: string;
  private readonly version: number;
  private readonly capacity: number;
  /** How many more files fit. It is counted at the first write. */
  private room = 0;

  /**
   * @param version Of the values' format. A file of another version is never opened.
   * @param capacity How many files it holds. The oldest make room.
   */
  constructor(dir: string, version: number, capacity: number) {
    this.dir = dir;
    this.version = version;
    this.capacity = capacity;
  }

  read(key: string): Value | undefined {
    try {
      const text = readFileSync(this.locate(key), 'utf8');
      const json = text.slice(HASH_LENGTH);
      return text.startsWith(hashText(json, HASH_LENGTH)) ? JSON.parse(json) : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, value: Value): void {
    const json = JSON.stringify(value);
    try {
      if (this.room <= 0) this.makeRoom();
      this.room--;
      writeFileSync(this.locate(key), hashText(json, HASH_LENGTH) + json);
    } catch {
      // The folder may have been removed. One that cannot be written to only makes a start slower.
      this.room = 0;
    }
  }

  private makeRoom(): void {
    mkdirSync(this.dir, { recursive: true });
    const files = readdirSync(this.dir, { withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ name }) => `${this.dir}/${name}`);
    this.room = this.capacity - files.length;
    if (this.room > 0) return;
    const oldest = files
      .map((file) => ({ file, time: statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
      .sort((one, other) => one.time - other.time)
      .slice(0, Math.ceil(this.capacity / 4) - this.room);
    for (const { file } of oldest) rmSync(file, { force: true });
    this.room += oldest.length;
  }

  private locate(key: string): string {
    return `${this.dir}/${hashText(`${this.version}\n${key}`, HASH_LENGTH)}`;
  }
}
