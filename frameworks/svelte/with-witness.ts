import type { DecoratorFunction } from '../../addons/api/preview/types.ts';
import { getCurrentOwner } from '../../stories/verdict/owner.ts';

function onerror(error: unknown): never {
  getCurrentOwner()?.noteEscaped(error);
  throw error;
}

/**
 * Goes inside the project's decorators, whose boundaries would otherwise hide that the story threw.
 * It only looks: the error goes on to them.
 */
export const withWitness: DecoratorFunction = (story, { viewMode }) =>
  viewMode === 'docs' ? story() : Object.assign(story(), { onerror });
