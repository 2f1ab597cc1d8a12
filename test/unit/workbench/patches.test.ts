// @vitest-environment node
import { expect, test, vi } from 'vitest';
import { skipViMockPlugin } from '../../../server/patches/fast-pages-plugins.ts';
import { hotBoundaryPlugin } from '../../../server/patches/hot-boundary-plugin.ts';
import { keepAddresses } from '../../../server/patches/keep-addresses.ts';
import { takeOverRestart } from '../../../server/patches/take-over-restart.ts';

const { handler } = hotBoundaryPlugin(() => ['/a.stories.tsx']).transform;

test.each([
  ['a server with no restart', () => takeOverRestart({}, () => {}), /Vite.*restart/],
  ['a module with no time', () => keepAddresses(new Set([{}]), 1), /Vite.*hot update/],
  [
    'a Fast Refresh that accepts in another way',
    () => handler('hot.accept(validateRefreshBoundary)', '/a.stories.tsx'),
    /React plugin.*hot updates/,
  ],
])('%s is refused', (_what, run, message) => {
  expect(run).toThrow(message);
});

test('a Vitest whose plugins have other names is named, and runs', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  skipViMockPlugin().configResolved({ plugins: [{ name: 'vitest:mocks' }] });
  expect(warn).not.toHaveBeenCalled();
  skipViMockPlugin().configResolved({ plugins: [{ name: 'vitest:other' }] });
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/Vitest.*slower/));
  warn.mockRestore();
});
