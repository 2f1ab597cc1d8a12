import { Component, type ComponentChildren, h } from 'preact';
import type { DecoratorFunction } from '../../addons/api/preview/types.ts';
import { getCurrentOwner } from '../../stories/verdict/owner.ts';

class Witness extends Component<{ children?: ComponentChildren }> {
  override componentDidCatch(error: unknown): void {
    if (!(error instanceof Promise)) getCurrentOwner()?.noteEscaped(error);
    throw error;
  }

  override render(): ComponentChildren {
    return this.props.children;
  }
}

/** Notes what a story throws, before an error boundary in the project's decorators can hide it. */
export const withWitness: DecoratorFunction = (story, { viewMode }) =>
  viewMode === 'docs' ? story() : h(Witness, null, story());
