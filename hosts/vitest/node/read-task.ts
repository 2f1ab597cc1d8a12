import type { RunnerTask, RunnerTestFile } from 'vitest/node';
import type { FileMeta, Tagged, TestMeta } from '../protocol.ts';

/** Only the test of a story has this, and only once it has run. */
export const readMeta = (task: RunnerTask): TestMeta | undefined =>
  (task.meta as Tagged<TestMeta> | undefined)?.previewkit;

export const readStrays = (file: RunnerTestFile): FileMeta['strays'] =>
  (file.meta as Tagged<FileMeta> | undefined)?.previewkit?.strays ?? [];

/** An error that came late counts against the story that caused it, where that is known. */
export function hasOwnFault(file: RunnerTestFile): boolean {
  const strays = readStrays(file);
  const isOwn = !strays.length || strays.some(({ storyId }) => !storyId);
  return isOwn && !!file.result?.errors?.length;
}
