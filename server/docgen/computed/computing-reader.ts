import { setImmediate } from 'node:timers/promises';
import type { Docgen } from '../../../stories/protocol/docgen.ts';
import type {
  ComponentResult,
  Effort,
  PropReader,
  PropReaderHost,
} from '../../project/framework.ts';
import { findTsconfig } from '../../source/find-tsconfig.ts';
import type { Definition } from '../../source/source-graph.ts';
import { readOwnPackage } from '../../system/own-package.ts';
import { isInPackage, toImportPath } from '../../system/paths.ts';
import type { ReaderThread } from '../reader-thread.ts';
import type { Batch, BatchResult, Computed } from './batch.ts';
import { BatchCache, type KeptBatch, pickResult } from './batch-cache.ts';

type Thread<Tools> = Pick<ReaderThread<Batch<Tools>, BatchResult>, 'run' | 'close'>;

/** What differs between frameworks, apart from the thread's own work. */
export interface Computation<Tools> {
  /** The packages that the thread needs, with their versions. There are none for a file that it cannot read. */
  findTools(definition: Definition): Tools | undefined;
  /** @default the nearest that includes the file */
  findTsconfig?(file: string): string | undefined;
  merge(computed: Docgen, written: Docgen | undefined): Docgen;
}

/** After this long without a job, the compiler's thread ends and gives its memory back. */
const IDLE_MS = 120_000;

interface Job<Tools> {
  tools: Tools;
  tsconfig: string | undefined;
  key: string;
  definition: Definition;
}

type Waiting<Tools> = Job<Tools> & { resolve(result: Computed): void };

/** Completes what another reader gets from the syntax with what TypeScript computes. */
export class ComputingReader<Tools extends object> implements PropReader {
  readonly readsAliases = true;
  readonly readsPackages = true;
  private readonly root: string;
  private readonly host: PropReaderHost;
  private readonly syntax: PropReader;
  private readonly thread: Thread<Tools>;
  private readonly computation: Computation<Tools>;
  private readonly cache: BatchCache;
  private readonly version = readOwnPackage().version;
  private readonly watched = new WeakSet<KeptBatch>();
  private waiting: Waiting<Tools>[] = [];
  private turn = Promise.resolve();
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(
    root: string,
    host: PropReaderHost,
    syntax: PropReader,
    thread: Thread<Tools>,
    computation: Computation<Tools>,
  ) {
    this.root = root;
    this.computation = computation;
    this.host = host;
    this.syntax = syntax;
    this.thread = thread;
    this.cache = new BatchCache(`${host.cacheDir}/computed`);
  }

  async close(): Promise<void> {
    for (const { resolve } of this.waiting.splice(0)) resolve({});
    clearTimeout(this.idleTimer);
    await Promise.all([this.syntax.close(), this.thread.close()]);
  }

  async read(definition: Definition, effort: Effort = 'whole'): Promise<ComponentResult> {
    const job = this.createJob(definition);
    const reading = this.syntax.read(definition);
    if (!job) return reading;
    const computed = effort === 'whole' ? await this.compute(job) : this.recall(job, effort);
    const written = await reading;
    if (!computed) return { ...written, isPartial: true };
    // A file that does not parse has been reported, and TypeScript would only guess at it.
    if (!computed.docgen || written.error) return written;
    return { ...written, docgen: this.computation.merge(computed.docgen, written.docgen) };
  }

  private createJob(definition: Definition): Job<Tools> | undefined {
    const tools = this.computation.findTools(definition);
    if (!tools) return undefined;
    const { file } = definition;
    const tsconfig = this.computation.findTsconfig?.(file) ?? findTsconfig(file)?.path;
    const job = { tools, tsconfig, definition };
    return { ...job, key: JSON.stringify([this.version, job]) };
  }

  private recall({ key }: Job<Tools>, effort: Effort): Computed | undefined {
    const [batch] = effort === 'cached' ? this.cache.find([key]) : [];
    return batch && this.take(batch, key);
  }

  /** To set up a program takes most of the time, so the jobs that wait for their turn share one. */
  private compute(job: Job<Tools>): Promise<Computed> {
    return new Promise((resolve) => {
      if (this.waiting.push({ ...job, resolve }) === 1)
        this.turn = this.turn.then(() => this.runWaiting());
    });
  }

  private async runWaiting(): Promise<void> {
    await setImmediate();
    const jobs = this.waiting.splice(0);
    const batches = this.cache.find(jobs.map(({ key }) => key));
    const open = jobs.filter(({ key, resolve }, at) => {
      if (batches[at]) resolve(this.take(batches[at], key));
      return !batches[at];
    });
    for (const config of new Set(open.map(({ tsconfig }) => tsconfig)))
      await this.runBatch(open.filter(({ tsconfig }) => tsconfig === config));
  }

  private async runBatch(jobs: Waiting<Tools>[]): Promise<void> {
    const { tools, tsconfig } = jobs[0] as Waiting<Tools>;
    const byKey = new Map(jobs.map(({ key, definition }) => [key, definition]));
    const definitions = [...byKey.values()];
    clearTimeout(this.idleTimer);
    try {
      const result = await this.thread.run({ ...tools, tsconfig, definitions });
      const batch = { ...result, keys: [...byKey.keys()] };
      if (!batch.results.some(({ error }) => error)) this.cache.add(batch);
      for (const { key, definition, resolve } of jobs) {
        const computed = this.take(batch, key);
        this.warn(`the props in ${toImportPath(this.root, definition.file)}`, computed.error);
        resolve(computed);
      }
    } catch (error) {
      this.warn('prop types', (error as Error).message);
      for (const { resolve } of jobs) resolve({});
    }
    this.idleTimer = setTimeout(() => this.thread.close(), IDLE_MS).unref();
  }

  private take(batch: KeptBatch, key: string): Computed {
    if (!this.watched.has(batch)) {
      const read = batch.inputs.filter(([kind, path]) => kind === 'text' && !isInPackage(path));
      this.host.watch(read.map(([, path]) => path));
      this.watched.add(batch);
    }
    return pickResult(batch, key);
  }

  private warn(subject: string, cause: string | undefined): void {
    if (cause)
      this.host.warn(
        `previewkit: TypeScript could not compute ${subject}, so only the syntax is read. ${cause}`,
      );
  }
}
