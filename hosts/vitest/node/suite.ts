import type { Plugin } from 'vite';
import type { TestFile } from '../protocol.ts';

/** How the ids start of the modules that a suite makes up. */
export const SUITE_MODULE_PATH = '/@previewkit/suite/';

/** What there is to test. Paths are absolute. */
export interface Suite {
  /** What each test is of. */
  kind: 'stories' | 'ghosts';
  /** Patterns for Vitest, from the package's folder. */
  include: string[];
  exclude: string[];
  /** The story files that it is to test at the start. */
  files?: string[];
  /** Whether it had no story at the start, and no file that could not be read. */
  isEmpty?: boolean;
  /** Whether a file is one of those under test. */
  isTestFile(file: string): boolean;
  /** The tests of a file as it is now. */
  read(file: string): Promise<TestFile>;
  /** What it needs of Vite, beyond what every suite does. */
  plugins?: Plugin[];
  /** The code of a module that the suite makes up. */
  load?(id: string): string | undefined;
}
