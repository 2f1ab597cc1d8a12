/** What the dev server knows of its stories' tests, and how a page hears of it. */

import type { Problem } from './catalog.ts';

/** A line of a stack. `file` is a path from the project's root. */
export interface TestFrame {
  file: string;
  line: number;
  column: number;
}

export interface TestFailure {
  /** As `previewkit test` prints it, with the story's last actions. */
  message: string;
  /** The difference between what an assertion expected and what it got. */
  diff?: string;
  /** Where it was thrown in the project's own files, with the innermost first. */
  frames: TestFrame[];
}

/** The verdict of `previewkit test` on one story. */
export interface TestResult {
  storyId: string;
  /** A story without the tag `test` is skipped. */
  status: 'passed' | 'failed' | 'skipped';
  failure?: TestFailure;
  /** What does not fail it: violations that are still to do, and what it was waiting for. */
  notes?: string[];
}

export interface TestRun {
  results: TestResult[];
  /** Failures of a story file that belong to none of its stories. They fail the run too. */
  problems: Problem[];
}

/** Where one story stands. */
export interface StoryTest {
  /** The latest, if it has one. */
  result?: TestResult;
  /** Whether an edit has reached the story since that result's run began. */
  isStale?: boolean;
  /** Whether it waits for a new result. */
  isDue?: boolean;
}

export interface TestsState {
  /** While it is `starting`, no result has come from Vitest's new process yet. */
  phase: 'idle' | 'starting' | 'running';
  isWatching: boolean;
  /** How many stories have been asked for since the phase was `idle`, and how many are still due. */
  total: number;
  due: number;
  problems: Problem[];
  /** Why the last run could not be done, with the remedy where one is known. */
  fault?: string;
}

export interface TestsChange extends TestsState {
  /** The stories that have changed, by id. One of which nothing is known has no fields. */
  stories: Record<string, StoryTest>;
}

/** On Vite's socket, with a `TestsChange`. A page that sends it gets one with every story. */
export const TESTS_CHANGED = 'previewkit:tests-changed';
