// The build bundles this file, so that a test runner's own Chai and Testing Library stay untouched.
// Its types are in libraries.d.ts.
export * from '@testing-library/dom';
export * as domMatchers from '@testing-library/jest-dom/matchers';
export { userEvent } from '@testing-library/user-event';
export {
  chai,
  customMatchers,
  getState,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from '@vitest/expect';
