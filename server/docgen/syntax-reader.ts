import type { ComponentResult, PropReader, PropReaderHost } from '../project/framework.ts';
import type { Definition } from '../source/source-graph.ts';
import { readOwnPackage } from '../system/own-package.ts';
import { isInPackage, toImportPath } from '../system/paths.ts';
import { type KeptReading, ReadingCache } from './reading-cache.ts';

type Read = (definition: Definition) => Promise<KeptReading>;

/** Puts a cache around a function that reads a component, and reports each of its faults once. */
export class SyntaxReader implements PropReader {
  readonly readsAliases = false;
  readonly readsPackages = false;
  private readonly root: string;
  private readonly host: PropReaderHost;
  private readonly readAnew: Read;
  private readonly cache: ReadingCache;
  private readonly version = readOwnPackage().version;

  constructor(root: string, host: PropReaderHost, read: Read) {
    this.root = root;
    this.host = host;
    this.readAnew = read;
    this.cache = new ReadingCache(host.cacheDir, host.resolve);
  }

  async read(definition: Definition): Promise<ComponentResult> {
    const { docgen, error, files: all } = await this.readCached(definition);
    const files = all.filter((file) => !isInPackage(file));
    this.host.watch(files);
    if (error)
      this.host.warn(
        `previewkit: the props in ${toImportPath(this.root, definition.file)} could not be read, so its controls come from args. ${error}`,
      );
    return { docgen, error, files };
  }

  async close(): Promise<void> {}

  private async readCached(definition: Definition): Promise<KeptReading> {
    const key = JSON.stringify([this.version, definition]);
    const known = await this.cache.get(key);
    if (known) return known;
    const startedAt = Date.now();
    const reading = await this.readAnew(definition).catch(
      ({ message }: Error): KeptReading => ({ error: message, files: [], imports: [] }),
    );
    this.cache.set(key, reading, startedAt);
    return reading;
  }
}
