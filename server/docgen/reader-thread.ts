import { Worker } from 'node:worker_threads';

type Answer<Output> = { reading: Output } | { error: string | undefined };

/**
 * Runs a reader beside Vite, which would stand still while that loads and works. The worker gets
 * `{ id, job }`, and answers with `{ id, reading }` or `{ id, error }`.
 */
export class ReaderThread<Input, Output> {
  private readonly file: string;
  private running:
    | { worker: Worker; pending: Map<number, (answer: Answer<Output>) => void> }
    | undefined;
  private lastId = 0;

  constructor(file: string) {
    this.file = file;
  }

  /** Loads the reader ahead of the first job. */
  warmUp(): this {
    this.running ??= this.start();
    return this;
  }

  /** Starts the thread if need be. A job that `close` cuts short rejects with no message. */
  async run(job: Input): Promise<Output> {
    this.running ??= this.start();
    const { worker, pending } = this.running;
    const id = ++this.lastId;
    worker.ref();
    worker.postMessage({ id, job });
    const answer = await new Promise<Answer<Output>>((resolve) => pending.set(id, resolve));
    if ('error' in answer) throw new Error(answer.error);
    return answer.reading;
  }

  async close(): Promise<void> {
    const { running } = this;
    this.running = undefined;
    await running?.worker.terminate();
  }

  private start() {
    const worker = new Worker(this.file);
    const pending = new Map<number, (answer: Answer<Output>) => void>();
    let error: string | undefined;
    worker.on('message', ({ id, ...answer }) => {
      pending.get(id)?.(answer);
      pending.delete(id);
      if (!pending.size) worker.unref();
    });
    worker.on('error', ({ message }) => {
      error = message;
    });
    worker.on('exit', () => {
      if (this.running?.worker === worker) this.running = undefined;
      for (const resolve of pending.values()) resolve({ error });
    });
    worker.unref();
    return { worker, pending };
  }
}
