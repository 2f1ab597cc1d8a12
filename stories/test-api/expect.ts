import type { Awaitable } from './awaitable.ts';
import {
  type AsymmetricMatchersContaining,
  chai,
  customMatchers,
  domMatchers,
  type ExpectStatic,
  getState,
  type JestAssertion,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  type MatcherState,
  type MatchersObject,
  setState,
  type TestingLibraryMatchers,
  type VitestAssertion,
} from './libraries.js';

/** The matchers that Vitest has beyond Jest's. */
type MoreMatchers = Pick<
  VitestAssertion,
  | 'toBeOneOf'
  | 'toBeTypeOf'
  | `toHaveBeenCalled${'After' | 'Before' | 'ExactlyOnceWith'}`
  | `toHave${'Resolved' | 'ResolvedTimes' | `${'' | 'Last' | 'Nth'}ResolvedWith`}`
>;

type Matchers<Actual> = Awaitable<JestAssertion<Actual> & MoreMatchers> &
  TestingLibraryMatchers<ReturnType<ExpectStatic['stringContaining']>, Promise<void>>;

/** The matchers of Vitest and of jest-dom. */
export interface Assertion<Actual> extends Matchers<Actual> {
  /** Checks that a spy was called exactly once. */
  toHaveBeenCalledOnce(): Promise<void>;
  /** Checks a value with a function of yours. */
  toSatisfy<Value>(test: (value: Value) => boolean, message?: string): Promise<void>;
  resolves: Assertion<Actual>;
  rejects: Assertion<Actual>;
  not: Assertion<Actual>;
}

export interface Expect
  extends AsymmetricMatchersContaining,
    Pick<ExpectStatic, 'any' | 'anything' | 'not' | 'getState' | 'setState'> {
  <Actual>(actual: Actual, message?: string): Assertion<Actual>;
  /** As in Storybook, it stops at the first failure, like `expect` itself. */
  soft<Actual>(actual: Actual, message?: string): Assertion<Actual>;
  /** Adds matchers. */
  extend(matchers: MatchersObject): void;
  /** Fails where it is called. */
  unreachable(message?: string): Promise<never>;
  /** Notes a number of assertions in `getState()`. As in Storybook, nothing checks it. */
  assertions(count: number): Promise<void>;
  /** Notes in `getState()` that an assertion is due. As in Storybook, nothing checks it. */
  hasAssertions(): Promise<void>;
}

/** Jest's short names, which Vitest has dropped and Storybook keeps. */
const OLD_NAMES = {
  lastCalledWith: 'toHaveBeenLastCalledWith',
  nthCalledWith: 'toHaveBeenNthCalledWith',
  lastReturnedWith: 'toHaveLastReturnedWith',
  nthReturnedWith: 'toHaveNthReturnedWith',
};

/**
 * The first copy of Vitest's `expect` that loads makes the registry of matchers, and a later one
 * counts on finding it. Storybook's copy keeps it under a name of its own.
 */
function shareRegistry(): void {
  const usual = Symbol.for('$$jest-matchers-object');
  const renamed = Object.getOwnPropertyDescriptor(
    globalThis,
    Symbol.for('$$jest-matchers-object-storybook'),
  );
  if (renamed && !(usual in globalThis)) Object.defineProperty(globalThis, usual, renamed);
}

function createExpect(): Expect {
  shareRegistry();
  for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);
  const matchers = chai.Assertion.prototype;
  for (const [old, name] of Object.entries(OLD_NAMES))
    Reflect.set(matchers, old, Reflect.get(matchers, name));

  // Chai's plugins add to its `expect` as they run, which its type cannot show.
  const base = chai.expect as typeof chai.expect & {
    extend(target: unknown, matchers: MatchersObject): void;
  };
  const update = (state: Partial<MatcherState>) => setState(state, made);
  function check(actual: unknown, message?: string) {
    update({ assertionCalls: getState(made).assertionCalls + 1 });
    return base(actual, message);
  }
  const made: ExpectStatic = Object.assign(check as ExpectStatic, base, {
    soft: (actual: unknown, message?: string) => check(actual, message),
    getState: () => getState(made),
    setState: update,
    extend: (more: MatchersObject) => base.extend(made, more),
    unreachable: (message?: string) =>
      chai.assert.fail(`expected ${message ? `"${message}" ` : ''}not to be reached`),
    assertions: (count: number) => update({ expectedAssertionsNumber: count }),
    hasAssertions: () => update({ isExpectingAssertions: true }),
  });
  update({ assertionCalls: 0, isExpectingAssertions: false, expectedAssertionsNumber: null });
  made.extend({ ...customMatchers, ...domMatchers });
  return made as ExpectStatic & Expect;
}

/**
 * Starts an assertion, with the matchers of Vitest and of jest-dom.
 * @example
 * await expect(canvas.getByRole('status')).toHaveTextContent('Saved');
 */
export const expect: Expect = createExpect();
