import { setImmediate } from 'node:timers/promises';
import type { ReaderThread } from '../../../../../server/docgen/reader-thread.ts';
import type {
  ComponentResult,
  Effort,
  FrameworkClues,
  PropReader,
  PropReaderHost,
} from '../../../../../server/project/framework.ts';
import { findTsconfig } from '../../../../../server/source/find-tsconfig.ts';
import type { Definition } from '../../../../../server/source/source-graph.ts';
import { readOwnPackage } from '../../../../../server/system/own-package.ts';
import { findPackage } from '../../../../../server/system/packages.ts';
import { isInPackage, toImportPath } from '../../../../../server/system/paths.ts';
import { BatchCache, type KeptBatch, pickResult } from './batch-cache.ts';
import type { Batch, BatchResult, Computed } from './compute-docgen.ts';
import { TYPESCRIPT_FILE } from './inputs.ts';
import { mergeDocgen } from './merge-docgen.ts';

type Thread = Pick<ReaderThread<Batch, BatchResult>, 'run' | 'close'>;

/** After this long without a job, the compiler's thread ends and gives its memory back. */
const IDLE_MS = 120_000;

interface Job extends Omit<Batch, 'definitions'> {
  key: string;
  definition: Definition;
}

type Waiting = Job & { resolve(result: Computed): void };

/** Completes what another reader gets from the syntax with what TypeScript computes. */
export class ComputingReader implements PropReader {
  readonly readsAliases = true;
  readonly readsPackages = true;
  private readonly project: FrameworkClues;
  private readonly host: PropReaderHost;
  private readonly syntax: PropReader;
  private readonly thread: Thread;
  private readonly cache: BatchCache;
  private readonly version = readOwnPackage().version;
  private readonly warned = new Set<string>();
  private readonly watched = new WeakSet<KeptBatch>();
  private waiting: Waiting[] = [];
  private turn = Promise.resolve();
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(project: FrameworkClues, host: PropReaderHost, syntax: PropReader, thread: Thread) {
    this.project = project;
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
    return { ...written, docgen: mergeDocgen(computed.docgen, written.docgen) };
  }

  private createJob(definition: Definition): Job | undefined {
    const found = findPackage(this.project.viteRoot, 'typescript');
    if (!found || !TYPESCRIPT_FILE.test(definition.file)) return undefined;
    const typescript = { dir: found.dir, version: found.version, major: found.major };
    const job = { typescript, tsconfig: findTsconfig(definition.file)?.path, definition };
    return { ...job, key: JSON.stringify([this.version, job]) };
  }

  private recall({ key }: Job, effort: Effort): Computed | undefined {
    const [batch] = effort === 'cached' ? this.cache.find([key]) : [];
    return batch && this.take(batch, key);
  }

  /** To set up a program takes most of the time, so the jobs that wait for their turn share one. */
  private compute(job: Job): Promise<Computed> {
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

  private async runBatch(jobs: Waiting[]): Promise<void> {
    const { typescript, tsconfig } = jobs[0] as Waiting;
    const byKey = new Map(jobs.map(({ key, definition }) => [key, definition]));
    const definitions = [...byKey.values()];
    clearTimeout(this.idleTimer);
    try {
      const result = await this.thread.run({ typescript, tsconfig, definitions });
      const batch = { ...result, keys: [...byKey.keys()] };
      if (!batch.results.some(({ error }) => error)) this.cache.add(batch);
      for (const { key, definition, resolve } of jobs) {
        const computed = this.take(batch, key);
        this.warn(
          `the props in ${toImportPath(this.project.root, definition.file)}`,
          computed.error,
        );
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
    const message = `previewkit: TypeScript could not compute ${subject}, so only the syntax is read. ${cause}`;
    if (cause && !this.warned.has(message)) this.host.warn(message);
    this.warned.add(message);
  }
}
