import { ReaderThread } from '../../../../server/docgen/reader-thread.ts';
import { getBuiltFile } from '../../../../server/system/own-package.ts';
import type { Reading, SyntaxJob } from './types.ts';

const createThread = () =>
  new ReaderThread<SyntaxJob, Reading>(getBuiltFile('frameworks/react/node/docgen/worker'));

let spare: ReaderThread<SyntaxJob, Reading> | undefined;

/** Has a thread load its reader while Vite and the project's config load, which use one core alone. */
export function startThreadEarly(): void {
  spare = createThread().warmUp();
}

/** A thread that nothing else uses. */
export function takeThread(): ReaderThread<SyntaxJob, Reading> {
  const thread = spare ?? createThread();
  spare = undefined;
  return thread;
}
