import { type MessagePort, parentPort } from 'node:worker_threads';
import { compileCache } from '../../../../server/system/compile-cache.ts';
import type { CompilerJob, Job, Reading } from './types.ts';

const port = parentPort as MessagePort;
const answer = (id: number, reading: Reading) => port.postMessage({ id, reading });
const fail = (id: number, error: Error) =>
  answer(id, { error: error.message, files: [], imports: [] });

compileCache.enableCompileCache?.();
// Loaded before any job asks for it. Its fault is reported with the first job.
const syntaxReader = import('./read-syntax.ts');
// The thread is stopped from outside, and Node would then not write the cache.
syntaxReader.then(() => compileCache.flushCompileCache?.()).catch(() => {});

/** To set up a program takes most of the time, so the jobs that wait share one. */
let waiting: { id: number; job: CompilerJob }[] = [];

async function compileWaiting(): Promise<void> {
  const { readTypes } = await import('./read-types.ts');
  while (waiting[0]) {
    const { tsconfig } = waiting[0].job;
    const batch = waiting.filter(({ job }) => job.tsconfig === tsconfig);
    waiting = waiting.filter((each) => !batch.includes(each));
    try {
      const readings = readTypes(batch.map(({ job }) => job));
      for (const [index, { id }] of batch.entries()) answer(id, readings[index] as Reading);
    } catch (error) {
      for (const { id } of batch) fail(id, error as Error);
    }
  }
}

port.on('message', ({ id, job }: { id: number; job: Job }) => {
  if (job.reader === 'react-docgen-typescript') {
    if (waiting.push({ id, job }) === 1) setImmediate(compileWaiting);
    return;
  }
  syntaxReader
    .then(({ readSyntax }) => answer(id, readSyntax(job)))
    .catch((error) => fail(id, error));
});
