// @vitest-environment node
import { EventEmitter } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { watchServedVersions } from '../../../server/vite/editor/served-versions.ts';

const ADDRESS = '/Cart.tsx?t=1000';

/** What happens after the hot update that gave the page `ADDRESS`, 10 ms apart. */
test.each([
  [['request', 'save'], 'old'],
  [['save', 'request'], 'new'],
  [['request', 'save', 'request'], undefined],
])('after %j, the page is known to run the code %s', async (steps, code) => {
  vi.useFakeTimers({ now: 1000 });
  onTestFinished(() => void vi.useRealTimers());
  const module = { url: '/Cart.tsx', file: '/app/Cart.tsx', transformResult: { code: 'old' } };
  const moduleGraph = { getModuleByUrl: async () => module, getModulesByFile: () => [module] };
  const watcher = new EventEmitter().on('change', () => {
    module.transformResult = { code: 'new' };
  });
  const versions = watchServedVersions({ moduleGraph, watcher, config: { base: '/' } } as never);
  for (const step of steps) {
    vi.advanceTimersByTime(10);
    if (step === 'save') watcher.emit('change', module.file);
    else versions.noteRequest(ADDRESS);
  }
  const served = await versions.find(new URL(ADDRESS, 'http://localhost'));
  expect((await served.read())?.code).toBe(code);
});
