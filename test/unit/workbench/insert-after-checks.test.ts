// @vitest-environment node

import { expect, test } from 'vitest';
import { insertAfterChecks } from '../../../server/patches/insert-after-checks.ts';

const named = (name) => Object.defineProperty(() => {}, 'name', { value: name });

function insertAmong(...names) {
  const stack = names.map((name) => ({ route: '', handle: named(name) }));
  insertAfterChecks({ middlewares: { stack } }, [named('ours')]);
  return stack.map(({ handle }) => handle.name);
}

test('our routes come after the host check, and before Vite answers', () => {
  const [check, answer] = ['viteHostCheckMiddleware', 'viteTransformMiddleware'];
  expect(insertAmong(check, answer)).toEqual([check, 'ours', answer]);
});

test.each([
  ['other names', ['checkHost', 'transform']],
  ['a later host check', ['viteProxyMiddleware', 'hostValidationMiddleware']],
])('a Vite with %s is refused', (_, names) => {
  expect(() => insertAmong(...names)).toThrow(/middlewares.*host/);
});
