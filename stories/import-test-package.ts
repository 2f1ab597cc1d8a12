import type { TestPackage } from './own-test-packages.ts';

/** In a variable, or a bundler would look for it in every project. */
const NAME_IN_STORYBOOK_8 = '@storybook/test';

const IMPORTERS: (() => Promise<unknown>)[] = [
  () => import('storybook/test'),
  () => import(/* @vite-ignore */ /* webpackIgnore: true */ NAME_IN_STORYBOOK_8),
];

/** The project's own `storybook/test`, or Storybook 8's `@storybook/test`, or else `previewkit/test`. */
export async function importTestPackage(): Promise<TestPackage> {
  // Storybook's puts its own `expect` in the place of a test runner's as it loads.
  const expectKey = Symbol.for('expect-global');
  const runnersExpect = Object.getOwnPropertyDescriptor(globalThis, expectKey);
  for (const load of IMPORTERS) {
    const test = (await load().catch(() => undefined)) as TestPackage | undefined;
    if (runnersExpect) Object.defineProperty(globalThis, expectKey, runnersExpect);
    // A bundler puts an empty module in the place of an optional package that is missing.
    if (test?.within) return test;
  }
  return import('./test-api/index.ts');
}
