import { getSharedState } from '../shared-state.ts';
import type { DecoratorFunction } from './types.ts';

/** @internal */
declare module '../shared-state.ts' {
  interface SharedStates {
    decorators: Set<DecoratorFunction>;
  }
}

/** The decorators given to `addons.addDecorator`. Hosts put them around the project's. */
export const getAddedDecorators = () => getSharedState('decorators', () => new Set());

/** Wraps every story that mounts from now on. Returns the function that takes it back. */
export function addDecorator(decorator: DecoratorFunction): () => void {
  getAddedDecorators().add(decorator);
  return () => void getAddedDecorators().delete(decorator);
}
