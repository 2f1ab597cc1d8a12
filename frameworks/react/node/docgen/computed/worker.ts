import { type MessagePort, parentPort } from 'node:worker_threads';
import { compileCache } from '../../../../../server/system/compile-cache.ts';
import { type Batch, computeDocgen } from './compute-docgen.ts';

const port = parentPort as MessagePort;

compileCache.enableCompileCache?.();

port.on('message', async ({ id, job }: { id: number; job: Batch }) => {
  const answer = await computeDocgen(job).then(
    (reading) => ({ reading }),
    ({ message }: Error) => ({ error: message }),
  );
  // The thread is stopped from outside, and Node would then not write the cache.
  compileCache.flushCompileCache?.();
  port.postMessage({ id, ...answer });
});
