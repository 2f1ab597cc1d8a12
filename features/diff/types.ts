import type { Each } from '../../stories/protocol/capture.ts';
import type { SidesRequest } from './sides/types.ts';

export type { Each };

export interface CompareRequest extends SidesRequest {
  /** Whether to compare also the stories that the change cannot reach. */
  all: boolean;
  each: Each[];
  /** Only stories whose id or file has one of these in it. With none, every story. */
  only: string[];
  /** `index` is from 1. */
  shard?: { index: number; count: number };
  /** How long one story may take, in milliseconds. */
  timeout: number;
  /** An empty folder, which gets the files of the pictures. */
  picturesDir: string;
}

export interface CompareProgress {
  /** A line such as `Building the base`. */
  onStep(line: string): void;
  onStories(done: number, total: number): void;
}
