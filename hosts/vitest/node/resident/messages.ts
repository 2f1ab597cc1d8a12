/** What a dev server and the process that runs its tests tell each other. */

import type { IndexResult } from '../../../../server/indexer/indexer.ts';
import type { TestRun } from '../../../../stories/protocol/test-results.ts';

export interface ResidentOptions {
  configDir?: string;
  /** For Vite. Each start bundles the packages anew, so nothing else may use it. */
  cacheDir: string;
}

/** The story files to test, with an index that has only the wanted stories. */
export interface RunRequest extends Pick<IndexResult, 'index' | 'status'> {
  files: string[];
}

/** What is known so far of one story file. A story's later result replaces its earlier one. */
export interface FileReport extends TestRun {
  file: string;
  /** The project's files that its page has loaded. */
  inputs: string[];
}

export type ResidentMessage =
  | { report: FileReport }
  /** It comes after the start, and after each run. A process that is spent can do no other. */
  | { idle: { fault?: string; isSpent?: boolean } };

/** Each message is under this key, since a project's plugins may send their own. */
export const MESSAGE_KEY = 'previewkitTests';

export const readMessage = <Message>(sent: unknown): Message | undefined =>
  Object(sent)[MESSAGE_KEY];
