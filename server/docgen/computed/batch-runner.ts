import { setImmediate } from 'node:timers/promises';
import type { PropReaderHost } from '../../project/framework.ts';
import { findTsconfig, type TsconfigCache } from '../../source/find-tsconfig.ts';
import { readOwnPackage } from '../../system/own-package.ts';
import { isInPackage } from '../../system/paths.ts';
import type { ReaderThread } from '../reader-thread.ts';
import type { Batch, BatchResult, Computed, Subject } from './batch.ts';
import { BatchCache, type KeptBatch } from './batch-cache.ts';
import { hashOf } from './inputs.ts';

export type BatchThread<Tools> = Pick<ReaderThread<Batch<Tools>, BatchResult>, 'run' | 'close'>;

export interface Job<Tools> {
  /** The packages that the thread needs, with their versions. */
  tools: Tools;
  definition: Subject;
  /** @default the nearest that includes the file */
  tsconfig?: string;
}

export interface Outcome extends Computed {
  /** The project's own files that its batch was made from. There are none if the whole batch failed. */
  files?: string[];
}

type Keyed<Tools> = Job<Tools> & { key: string };
type Waiting = { resolve(outcome: Outcome): void };

/** After this long without a job, the compiler's thread ends and gives its memory back. */
const IDLE_MS = 120_000;

/** Has a compiler's thread read components, unless their results are known. */
export class BatchRunner<Tools extends object> {
  private readonly host: PropReaderHost;
  private readonly thread: BatchThread<Tools>;
  private readonly cache: BatchCache;
  private readonly version = readOwnPackage().version;
  private readonly ownFiles = new WeakMap<KeptBatch, string[]>();
  private readonly arrived: (Job<Tools> & Waiting)[] = [];
  private readonly unknown: (Keyed<Tools> & Waiting)[] = [];
  private turn = Promise.resolve();
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(host: PropReaderHost, thread: BatchThread<Tools>) {
    this.host = host;
    this.thread = thread;
    this.cache = new BatchCache(`${host.cacheDir}/computed`);
  }

  close(): Promise<void> {
    for (const { resolve } of [...this.arrived.splice(0), ...this.unknown.splice(0)]) resolve({});
    clearTimeout(this.idleTimer);
    return this.thread.close();
  }

  recall(job: Job<Tools>): Outcome | undefined {
    const { key } = this.addKey(job);
    const [batch] = this.cache.find([key]);
    return batch && this.take(batch, key);
  }

  /** To set up a program, or to check one, takes most of the time. So the jobs that wait share one. */
  compute(job: Job<Tools>): Promise<Outcome> {
    return new Promise((resolve) => {
      if (this.arrived.push({ ...job, resolve }) === 1) void this.sortArrived();
    });
  }

  private addKey(job: Job<Tools>, tsconfigs?: TsconfigCache): Keyed<Tools> {
    const { tools, definition, tsconfig = findTsconfig(definition.file, tsconfigs)?.path } = job;
    const whole = { tools, definition, tsconfig };
    return { ...whole, key: hashOf(JSON.stringify([this.version, whole])) };
  }

  /** Answers the jobs whose results are known, and returns the others. */
  private answerKnown(jobs: (Keyed<Tools> & Waiting)[]) {
    const batches = this.cache.find(jobs.map(({ key }) => key));
    return jobs.filter(({ key, resolve }, at) => {
      if (batches[at]) resolve(this.take(batches[at], key));
      return !batches[at];
    });
  }

  private async sortArrived(): Promise<void> {
    await setImmediate();
    const tsconfigs: TsconfigCache = new Map();
    const jobs = this.arrived.splice(0).map((job) => ({ ...job, ...this.addKey(job, tsconfigs) }));
    this.unknown.push(...this.answerKnown(jobs));
    this.turn = this.turn.then(() => this.runUnknown());
  }

  private async runUnknown(): Promise<void> {
    // The batch that they waited for may have read them.
    const jobs = this.answerKnown(this.unknown.splice(0));
    for (const config of new Set(jobs.map(({ tsconfig }) => tsconfig)))
      await this.runBatch(jobs.filter(({ tsconfig }) => tsconfig === config));
  }

  private async runBatch(jobs: (Keyed<Tools> & Waiting)[]): Promise<void> {
    const { tools, tsconfig } = jobs[0] as Job<Tools>;
    const byKey = new Map(jobs.map(({ key, definition }) => [key, definition]));
    const definitions = [...byKey.values()];
    clearTimeout(this.idleTimer);
    try {
      const { inputs, results } = await this.thread.run({ ...tools, tsconfig, definitions });
      const pairs = [...byKey.keys()].map((key, at) => [key, results[at]]);
      const batch: KeptBatch = { inputs, results: Object.fromEntries(pairs) };
      this.cache.add(batch);
      for (const { key, resolve } of jobs) resolve(this.take(batch, key));
    } catch (error) {
      for (const { resolve } of jobs) resolve({ error: (error as Error).message });
    }
    this.idleTimer = setTimeout(() => this.thread.close(), IDLE_MS).unref();
  }

  private take(batch: KeptBatch, key: string): Outcome {
    let files = this.ownFiles.get(batch);
    if (!files) {
      files = batch.inputs.flatMap(([kind, path, , fact]) =>
        // An import may come to mean a file that is missing so far.
        (kind === 'text' || !fact) && !isInPackage(path) ? path : [],
      );
      this.host.watch(files);
      this.ownFiles.set(batch, files);
    }
    return { ...batch.results[key], files };
  }
}
