import { Worker } from 'node:worker_threads';
import { getBuiltFile } from '../../../../server/system/own-package.ts';
import type { Job, Reading } from './types.ts';

/** Runs the readers beside Vite, which would stand still while they load and work. */
export class ReaderThread {
  private worker: Worker | undefined;
  private readonly pending = new Map<number, (reading: Reading) => void>();
  private lastId = 0;

  /** Loads the reader ahead of the first job. */
  warmUp(): this {
    this.worker ??= this.start();
    return this;
  }

  /** Starts the thread on the first call. It never rejects. */
  run(job: Job): Promise<Reading> {
    this.worker ??= this.start();
    const id = ++this.lastId;
    this.worker.ref();
    this.worker.postMessage({ id, job });
    return new Promise((resolve) => this.pending.set(id, resolve));
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }

  private start(): Worker {
    const worker = new Worker(getBuiltFile('frameworks/react/node/docgen/worker'));
    let error: string | undefined;
    worker.on('message', ({ id, reading }) => {
      this.pending.get(id)?.(reading);
      this.pending.delete(id);
      if (!this.pending.size) worker.unref();
    });
    worker.on('error', ({ message }) => {
      error = message;
    });
    worker.on('exit', () => {
      this.worker = undefined;
      for (const resolve of this.pending.values()) resolve({ error, files: [], imports: [] });
      this.pending.clear();
    });
    worker.unref();
    return worker;
  }
}

let spare: ReaderThread | undefined;

/** Has a thread load its reader while Vite and the project's config load, which use one core alone. */
export function startThreadEarly(): void {
  spare = new ReaderThread().warmUp();
}

/** A thread that nothing else uses. */
export function takeThread(): ReaderThread {
  const thread = spare ?? new ReaderThread();
  spare = undefined;
  return thread;
}
