import type { ComponentType, ReactNode } from 'react';
import { getSharedState } from '../shared-state.ts';
import type { AddonReact } from './addon-react.ts';

/** Calls an addon's function with Storybook's `api`, and gives elements of that addon's React. */
export type Draw = (api: object) => ReactNode;

/** The React that made a function, and a component of that React's which calls a `Draw`. */
export interface Author {
  react: AddonReact;
  Drawn: ComponentType<{ draw: Draw }>;
}

interface AddonSides {
  /** By a React's `createElement`: what goes around all that it draws, such as a theme. */
  providers: WeakMap<object, ComponentType<{ children?: ReactNode }>>;
  /** By a function that returns elements, such as `renderLabel`. */
  authors: WeakMap<object, Author>;
}

/** @internal */
declare module '../shared-state.ts' {
  interface SharedStates {
    'addon-sides': AddonSides;
  }
}

/** What the Reacts in one window need to know of each other. */
export const getAddonSides = (): AddonSides =>
  getSharedState('addon-sides', () => ({ providers: new WeakMap(), authors: new WeakMap() }));
