import { expect, test, vi } from 'vitest';
import { shareIndex } from '../../../hosts/workbench/node/dev/share-index.ts';

test.each([
  ['/index.json', 'http://localhost:6006', true],
  ['/index.json?version=2', 'http://[::1]:6006', true],
  ['/index.json', 'http://localhost.example.com', false],
  ['/index.json', 'null', false],
  ['/index.json', undefined, false],
  ['/src/secret.ts', 'http://localhost:6006', false],
])('%s is shared with %s: %s', (url, origin, isShared) => {
  const headers = new Map();
  const next = vi.fn();
  shareIndex({ url, headers: { origin } }, { setHeader: headers.set.bind(headers) }, next);
  expect([...headers.values()]).toEqual(isShared ? [origin, 'true'] : []);
  expect(next).toHaveBeenCalledOnce();
});
