import { h, onErrorCaptured } from 'vue';
import type { DecoratorFunction } from '../../addons/api/preview/types.ts';
import { getCurrentOwner } from '../../stories/verdict/owner.ts';

/** The errors that are on their way from the story to the app's handler. */
const passing = new Set<unknown>();

/** An error has reached our own handler, so nothing has hidden it. */
export const noteArrival = (error: unknown): void => void passing.delete(error);

/**
 * Goes inside the project's decorators. Their `errorCaptured`, or an `errorHandler` from `setup()`,
 * would otherwise hide that the story threw. It only looks: the error goes on to them.
 */
export const withWitness: DecoratorFunction = (story, { viewMode }) => {
  const inner = story();
  if (!inner || viewMode === 'docs') return inner;
  return {
    setup() {
      const owner = getCurrentOwner();
      onErrorCaptured((error) => {
        passing.add(error);
        queueMicrotask(() => passing.delete(error) && owner?.noteEscaped(error));
      });
      return () => h(inner);
    },
  };
};
