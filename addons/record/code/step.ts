import type { Expression } from './expression.ts';

/** How long Testing Library's `findBy` and `waitFor` wait unless they are told. */
export const DEFAULT_WAIT_MS = 1000;

export interface Query {
  by: 'Role' | 'LabelText' | 'PlaceholderText' | 'Text' | 'AltText' | 'Title' | 'TestId';
  text: string;
  /** The accessible name, for a role. */
  name?: string;
}

export interface QueryTarget {
  /** Whether it is outside the story's element, as in a portal. */
  isOutside: boolean;
  /** The element to look in. */
  scope?: Query;
  query: Query;
  /** Its place among several matches. */
  among?: { index: number; count: number };
  /** Also finds it while it is hidden. Only a real pointer sets off a `:hover` rule. */
  fallback?: Query;
}

/** For an element that no query finds. Without a selector, it is the story's element or the body. */
export interface SelectorTarget {
  isOutside: boolean;
  selector?: string;
}

export type Target = QueryTarget | SelectorTarget;

export type Action =
  | 'click'
  | 'dblClick'
  | 'tripleClick'
  | 'rightClick'
  | 'hover'
  | 'unhover'
  | 'clear'
  | 'type'
  | 'selectOptions'
  | 'deselectOptions'
  | 'change';

export type State =
  'present' | 'absent' | 'focused' | 'enabled' | 'clickable' | 'checked' | 'unchecked';

export interface CallsStep {
  type: 'calls';
  /** The keys that lead from the args to the spy. */
  path: string[];
  isImplicit?: boolean;
  /** The arguments of its last call. Without them, `times` is asserted, or else any call. */
  values?: Expression[];
  times?: number;
}

export interface ActStep {
  type: 'act';
  action: Action;
  target: Target;
  value?: string | string[];
}

/** Calls the `play` of the story that was recorded. */
export interface OwnPlayStep {
  type: 'own-play';
  exportName: string;
  /** Whether the story's type says that it may have none. */
  isOptional: boolean;
  usesMount: boolean;
}

/** One statement. `wait` is how long it may wait for its element or its assertion. */
export type Step = { wait?: number } & (
  | ActStep
  | CallsStep
  | OwnPlayStep
  | { type: 'keys'; text: string }
  | { type: 'tab'; shift: boolean }
  | { type: 'state'; state: State; target: Target }
);
