import { availableParallelism } from 'node:os';

/** A tab takes about as long to start as this many story files take to test. */
const FILES_FOR_TAB = 8;
/** Vitest's own limit, beyond which its server falls behind. */
const MOST_TABS = 12;

/**
 * How many tabs test story files at once, where that is more than Vitest would open. It leaves a core
 * for its server, which has little to do here. And a tab often waits, for a timer or for a new page.
 */
export function countTabs(files: number): number | undefined {
  const cores = availableParallelism();
  const tabs = Math.min(cores + 1, Math.floor(files / FILES_FOR_TAB), MOST_TABS);
  return tabs >= cores ? tabs : undefined;
}
