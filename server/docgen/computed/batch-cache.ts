import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { BatchResult, Computed } from './batch.ts';
import { hashOf, isUnchanged } from './inputs.ts';

/** Part of each file's name, so that one in another format is never opened. */
const FORMAT_VERSION = 2;

export interface KeptBatch extends BatchResult {
  /** One for each result. */
  keys: string[];
}

export const pickResult = ({ keys, results }: KeptBatch, key: string): Computed =>
  results[keys.indexOf(key)] ?? {};

/**
 * Keeps what the compiler computed, in memory and on disk. A batch has thousands of inputs, so it
 * is stored once, and a small file for each of its components names it.
 */
export class BatchCache {
  private readonly dir: string;
  private readonly names = new Map<string, string>();
  private readonly batches = new Map<string, KeptBatch>();

  constructor(dir: string) {
    this.dir = dir;
  }

  /** For each key, the batch that has its result, if all that this was made from is the same. */
  find(keys: string[]): (KeptBatch | undefined)[] {
    const checked = new Map<string, KeptBatch | undefined>();
    return keys.map((key) => {
      try {
        const name = this.names.get(key) ?? readFileSync(this.locate(key, 'txt'), 'utf8');
        if (!checked.has(name)) checked.set(name, this.open(name));
        const batch = checked.get(name);
        return batch?.keys.includes(key) ? batch : undefined;
      } catch {
        // There is no entry, or a damaged one.
        return undefined;
      }
    });
  }

  add(batch: KeptBatch): void {
    const name = hashOf(batch.keys.join());
    this.batches.set(name, batch);
    for (const key of batch.keys) this.names.set(key, name);
    try {
      mkdirSync(this.dir, { recursive: true });
      writeFileSync(this.locate(name, 'json'), JSON.stringify(batch));
      for (const key of batch.keys) writeFileSync(this.locate(key, 'txt'), name);
    } catch {
      // A folder that cannot be written to only makes the next start slower.
    }
  }

  private open(name: string): KeptBatch | undefined {
    const file = this.locate(name, 'json');
    const batch: KeptBatch = this.batches.get(name) ?? JSON.parse(readFileSync(file, 'utf8'));
    if (batch.inputs.every(isUnchanged)) {
      this.batches.set(name, batch);
      return batch;
    }
    this.batches.delete(name);
    rmSync(file, { force: true });
    return undefined;
  }

  private locate(key: string, ending: string): string {
    return `${this.dir}/${hashOf(`${FORMAT_VERSION}\n${key}`)}.${ending}`;
  }
}
