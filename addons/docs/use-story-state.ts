import { useSyncExternalStore } from 'react';
import { useDocs } from './docs-context.ts';
import type { PageStory } from './types.ts';

/** The current args and globals of a story. */
export function useStoryState(story: PageStory) {
  const { host } = useDocs();
  return {
    args: useSyncExternalStore(host.subscribe, () => host.getArgs(story)),
    globals: useSyncExternalStore(host.subscribe, () => host.getGlobals(story)),
  };
}
