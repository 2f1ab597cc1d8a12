import { Component, type ReactNode } from 'react';
import type { DecoratorFunction } from '../../addons/api/preview/types.ts';
import { getCurrentOwner } from '../../stories/verdict/owner.ts';

/** Suspense throws a promise, and Next.js throws in order to redirect. */
function isControlFlow(thrown: unknown): boolean {
  const { then, digest } = Object(thrown) as Record<string, unknown>;
  return typeof then === 'function' || String(digest).startsWith('NEXT_');
}

function passOn(error: unknown): never {
  if (!isControlFlow(error)) getCurrentOwner()?.noteEscaped(error);
  throw error;
}

interface State {
  caught?: { error: unknown };
}

class Witness extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError = (error: unknown) => ({ caught: { error } });

  override render(): ReactNode {
    const { caught } = this.state;
    return caught ? passOn(caught.error) : this.props.children;
  }
}

/**
 * Goes inside the project's decorators, whose error boundaries would otherwise hide that the story
 * threw. It only looks: the error goes on to them.
 */
export const withWitness: DecoratorFunction = (story, { viewMode }) =>
  viewMode === 'docs' ? story() : <Witness>{story()}</Witness>;
