import previewkit from 'previewkit/vite';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['serve', {}, true],
  ['build', {}, false],
  ['serve', { VITEST: 'true' }, false],
  ['serve', { STORYBOOK: 'true' }, false],
])('for %s with %j it applies: %s', (command, env, applies) => {
  for (const name of ['VITEST', 'STORYBOOK']) vi.stubEnv(name, env[name]);
  expect(previewkit().apply({}, { command })).toBe(applies);
});

test.each([() => {}, /a/, new Map()])(
  'the option %s is refused by name, since it is not JSON',
  (value) => {
    expect(() => previewkit({ parameters: { odd: value } })).toThrow('option "odd" is not JSON');
  },
);
