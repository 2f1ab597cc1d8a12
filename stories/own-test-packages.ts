import type { Mock, MockInstance, Procedure } from '@vitest/spy';
import { getSharedState } from '../addons/api/shared-state.ts';
import type { configure, userEvent, within } from './test-api/libraries.js';

/** What the story runtime uses of `previewkit/test` or `storybook/test`. */
export interface TestPackage {
  configure: typeof configure;
  within: typeof within;
  userEvent: typeof userEvent;
  /** In Storybook 9 and later, the one that does not report to its debugger. */
  uninstrumentedUserEvent?: typeof userEvent;
  fn(implementation?: Procedure): Mock;
  mocks: Set<MockInstance>;
  /** Storybook 8.0 has none. */
  onMockCall?(listener: (spy: MockInstance, args: unknown[]) => void): unknown;
  clearAllMocks(): void;
  resetAllMocks(): void;
  restoreAllMocks(): void;
}

/** @internal */
declare module '../addons/api/shared-state.ts' {
  interface SharedStates {
    'own-test-packages': TestPackage[];
  }
}

/** Each copy of `previewkit/test` that the window has loaded. */
export const getOwnTestPackages = (): TestPackage[] =>
  getSharedState('own-test-packages', () => []);

export const addTestPackage = (test: TestPackage): void => void getOwnTestPackages().push(test);
