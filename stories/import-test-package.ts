import type { TestPackage } from './annotations.ts';

/** In a variable, or a bundler would look for it in every project. */
const NAME_IN_STORYBOOK_8 = '@storybook/test';

const IMPORTERS: (() => Promise<TestPackage>)[] = [
  () => import('storybook/test'),
  () => import(/* @vite-ignore */ /* webpackIgnore: true */ NAME_IN_STORYBOOK_8),
];

/** The project's own `storybook/test`, or Storybook 8's `@storybook/test`, if it has either. */
export async function importTestPackage(): Promise<TestPackage | undefined> {
  // The package puts its own `expect` in the place of a test runner's as it loads.
  const expectKey = Symbol.for('expect-global');
  const runnersExpect = Object.getOwnPropertyDescriptor(globalThis, expectKey);
  for (const load of IMPORTERS) {
    const test = await load().catch(() => undefined);
    if (runnersExpect) Object.defineProperty(globalThis, expectKey, runnersExpect);
    // A bundler puts an empty module in the place of an optional package that is missing.
    if (test?.within) return test;
  }
  return undefined;
}
