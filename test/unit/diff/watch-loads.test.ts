// @vitest-environment node
import { EventEmitter } from 'node:events';
import { expect, test } from 'vitest';
import { watchLoads } from '../../../server/browser/watch-loads.ts';

test.each([
  ['Image', '/a.png', true],
  ['Other', '/sprite.svg?v=2', true],
  ['Other', '/favicon.ico', false],
  ['Fetch', '/icon.svg', false],
])('a load of the type %s for %s is waited for: %s', async (type, url, isAwaited) => {
  const tab = new EventEmitter();
  const loads = watchLoads(tab);
  tab.emit('Network.requestWillBeSent', { requestId: '1', loaderId: '1', type, request: { url } });
  const waiting = loads.wait();
  tab.emit('Network.loadingFinished', { requestId: '1' });
  expect(await waiting).toBe(isAwaited);
});
