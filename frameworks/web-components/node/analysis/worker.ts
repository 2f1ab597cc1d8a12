import { type MessagePort, parentPort } from 'node:worker_threads';
import { findElement } from '../../manifest/find-element.ts';
import { runAnalyzer } from './run-analyzer.ts';
import { runGenerator } from './run-generator.ts';
import type { AnalysisJob } from './types.ts';

const port = parentPort as MessagePort;

/** Elements share most of their files, so the jobs that wait share one run. */
let waiting: { id: number; job: AnalysisJob }[] = [];
let isRunning = false;

async function runWaiting(): Promise<void> {
  while (waiting[0]) {
    const { job: first } = waiting[0];
    const batch = waiting.filter(({ job }) => job.tsconfig === first.tsconfig);
    waiting = waiting.filter((each) => !batch.includes(each));
    const files = [...new Set(batch.flatMap(({ job }) => job.files))].sort();
    const run = first.analyzer.kind === 'generator' ? runGenerator : runAnalyzer;
    try {
      const manifest = await run({ ...first, files });
      for (const { id, job } of batch)
        port.postMessage({ id, reading: findElement(manifest, job.tag) });
    } catch (error) {
      for (const { id } of batch) port.postMessage({ id, error: (error as Error).message });
    }
    // Lets in the jobs that came meanwhile.
    await new Promise(setImmediate);
  }
  isRunning = false;
}

port.on('message', (message: (typeof waiting)[number]) => {
  waiting.push(message);
  if (!isRunning) setImmediate(runWaiting);
  isRunning = true;
});
