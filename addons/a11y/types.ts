import type { ContextSpec, ImpactValue, RunOptions, Spec } from 'axe-core';

/** `parameters.a11y`. */
export interface A11ySettings {
  /** What to check, in any form that `axe.run` takes. @default the body, or the whole page */
  context?: ContextSpec;
  /** Storybook 8's selector of what to check. `context` wins over it. @default none */
  element?: string;
  /** Goes to `axe.configure`. @default none */
  config?: Spec;
  /** Goes to `axe.run`. @default none */
  options?: RunOptions;
  /** Hides the panel, and runs nothing. @default false */
  disable?: boolean;
  /** Runs the check only when the user asks. @default false */
  manual?: boolean;
  /** With `off` the check runs only when the user asks. @default 'todo' */
  test?: 'off' | 'todo' | 'error';
}

export const KINDS = ['violations', 'incomplete', 'passes'] as const;
export type Kind = (typeof KINDS)[number];

export interface FoundElement {
  /** Matches this element alone, in the syntax of highlights. */
  selector: string;
  /** A short selector, for people to read. */
  label: string;
  html: string;
  /** The checks of which one must pass. */
  anyOf: string[];
  /** The checks that must all pass. */
  allOf: string[];
  /** The labels of other elements that play a part. */
  related: string[];
}

/** One rule's outcome, with the elements that have it. */
export interface Finding {
  id: string;
  title: string;
  description: string;
  helpUrl: string | undefined;
  impact: NonNullable<ImpactValue> | undefined;
  elements: FoundElement[];
}

export type Findings = Record<Kind, Finding[]>;
