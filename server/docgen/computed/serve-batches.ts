import { type MessagePort, parentPort } from 'node:worker_threads';
import { compileCache } from '../../system/compile-cache.ts';
import type { Batch, BatchResult } from './batch.ts';

/** All that the thread of a `ComputingReader` does. */
export function serveBatches<Tools>(compute: (batch: Batch<Tools>) => Promise<BatchResult>): void {
  const port = parentPort as MessagePort;
  compileCache.enableCompileCache?.();
  port.on('message', async ({ id, job }: { id: number; job: Batch<Tools> }) => {
    const answer = await compute(job).then(
      (reading) => ({ reading }),
      ({ message }: Error) => ({ error: message }),
    );
    // The thread is stopped from outside, and Node would then not write the cache.
    compileCache.flushCompileCache?.();
    port.postMessage({ id, ...answer });
  });
}
