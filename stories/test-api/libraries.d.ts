// The build copies this file, with the declarations that it leads to.
import type { MatchersObject } from '@vitest/expect';

export * from '@testing-library/dom';
export type { TestingLibraryMatchers } from '@testing-library/jest-dom/matchers';
export { type UserEvent, userEvent } from '@testing-library/user-event';
export {
  type Assertion as VitestAssertion,
  type AsymmetricMatchersContaining,
  chai,
  customMatchers,
  type ExpectStatic,
  getState,
  type JestAssertion,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  type MatcherState,
  type MatchersObject,
  setState,
} from '@vitest/expect';

export declare const domMatchers: MatchersObject;
