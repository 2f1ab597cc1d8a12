import { CacheFiles } from '../../system/cache-files.ts';
import type { BatchResult, Computed } from './batch.ts';
import { hashOf, isUnchanged } from './inputs.ts';

const FORMAT_VERSION = 3;
const KEPT_BATCHES = 100;

export interface KeptBatch extends Pick<BatchResult, 'inputs'> {
  /** By the key of each component. */
  results: Record<string, Computed>;
}

/** The name of each batch with the keys that it answers, the latest first. */
type Contents = [name: string, keys: string[]][];

/**
 * Keeps what the compiler computed, in memory and on disk. A batch has thousands of inputs, so it
 * is stored once for all its components.
 */
export class BatchCache {
  private readonly files: CacheFiles<KeptBatch>;
  private readonly contentsFile: CacheFiles<Contents>;
  private readonly batches = new Map<string, KeptBatch>();
  private contents: Contents;

  constructor(dir: string) {
    this.files = new CacheFiles(`${dir}/batches`, FORMAT_VERSION, KEPT_BATCHES);
    this.contentsFile = new CacheFiles(dir, FORMAT_VERSION, KEPT_BATCHES);
    this.contents = this.contentsFile.read('') ?? [];
  }

  /** For each key, the batch that has its result, if all that this was made from is the same. */
  find(keys: string[]): (KeptBatch | undefined)[] {
    const names = new Map(this.contents.flatMap(([name, all]) => all.map((key) => [key, name])));
    const checked = new Map<string, KeptBatch | undefined>();
    return keys.map((key) => {
      const name = names.get(key);
      if (!name) return undefined;
      if (!checked.has(name)) checked.set(name, this.open(name));
      return checked.get(name);
    });
  }

  /** A component that could not be read is tried again the next time. */
  add(batch: KeptBatch): void {
    const keys = new Set(Object.keys(batch.results).filter((key) => !batch.results[key]?.error));
    const name = hashOf([...keys].sort().join());
    // Another command may have added to them.
    const earlier = (this.contentsFile.read('') ?? this.contents)
      .map(([each, all]): Contents[number] => [each, all.filter((key) => !keys.has(key))])
      .filter(([, all]) => all.length);
    this.contents = [[name, [...keys]], ...earlier.slice(0, KEPT_BATCHES - 1)];
    for (const known of this.batches.keys())
      if (!this.contents.some(([each]) => each === known)) this.batches.delete(known);
    this.batches.set(name, batch);
    this.files.write(name, batch);
    this.contentsFile.write('', this.contents);
  }

  private open(name: string): KeptBatch | undefined {
    const batch = this.batches.get(name) ?? this.files.read(name);
    if (batch?.inputs.every(isUnchanged)) this.batches.set(name, batch);
    else this.batches.delete(name);
    return this.batches.get(name);
  }
}
