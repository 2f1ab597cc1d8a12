import { type MessagePort, parentPort } from 'node:worker_threads';
import { compileCache } from '../../../../server/system/compile-cache.ts';
import type { Reading, SyntaxJob } from './types.ts';

const port = parentPort as MessagePort;
const answer = (id: number, reading: Reading) => port.postMessage({ id, reading });
const fail = (id: number, error: Error) =>
  answer(id, { error: error.message, files: [], imports: [] });

compileCache.enableCompileCache?.();
// Loaded before any job asks for it. Its fault is reported with the first job.
const syntaxReader = import('./read-syntax.ts');
// The thread is stopped from outside, and Node would then not write the cache.
syntaxReader.then(() => compileCache.flushCompileCache?.()).catch(() => {});

port.on('message', ({ id, job }: { id: number; job: SyntaxJob }) => {
  syntaxReader
    .then(({ readSyntax }) => answer(id, readSyntax(job)))
    .catch((error) => fail(id, error));
});
