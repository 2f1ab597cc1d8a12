import { Component, type ReactNode } from 'react';

/** How React 18 refuses an element of React 19's, and how React 19's JSX fails without React 19. */
const SIGNS = ['$$typeof', '%24%24typeof', 'recentlyCreatedOwnerStacks', 'getOwner'];

const ADVICE =
  "Its JSX seems to be compiled for the project's React, and Storybook's manager runs another. Remove `@jsxRuntime automatic` from its file, and add `import React from 'react'`.";

interface State {
  fault?: { error: unknown };
}

/** Passes an addon's error on to the boundary around it, with advice if its JSX is the cause. */
export class ExplainJsxFault extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError = (error: unknown): State => ({ fault: { error } });

  override render(): ReactNode {
    if (!this.state.fault) return this.props.children;
    const { error } = this.state.fault;
    if (!SIGNS.some((sign) => String(error).includes(sign))) throw error;
    throw new Error(`${ADVICE}\n\n${error}`, { cause: error });
  }
}
