import type { EventWrappers } from './framework-runtime.ts';
import { nextTurn } from './next-turn.ts';
import { throwIfLeft, watchPromise } from './verdict/owner.ts';

/**
 * Wrappers that stop the `play` of a story that was left, and let the framework draw after each step.
 * @param flush Runs `work`, and then the updates that it caused. @default leaves those to the framework
 */
export function createEventWrappers(
  flush: (work: () => void) => void = (work) => work(),
): EventWrappers {
  let isFlushing = false;
  return {
    eventWrapper(dispatch) {
      // An effect that moves the focus fires an event inside this one.
      if (isFlushing) return dispatch();
      throwIfLeft();
      let result: unknown;
      isFlushing = true;
      try {
        flush(() => {
          result = dispatch();
        });
      } finally {
        isFlushing = false;
      }
      return result;
    },
    async asyncWrapper(work) {
      const result = await watchPromise(Promise.resolve(work()), 'step');
      await nextTurn();
      return result;
    },
  };
}
