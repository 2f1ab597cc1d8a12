import { Channel } from 'previewkit/channel';
import { expect, test, vi } from 'vitest';
import { selectAddons } from '../../../stories/run-addons.ts';

test('the lazy part of any addon loads on first need, and hears each event from then on once and in order', async () => {
  const channel = new Channel();
  const heard = [];
  const other = vi.fn();
  channel.on('add', other);
  const setup = (given) => {
    for (const type of ['add', 'reset']) given.on(type, (value) => heard.push(`${type} ${value}`));
  };
  const load = vi.fn(async () => ({ setup }));
  const [addon] = selectAddons([
    { name: 'late', lazy: { load, wakeOn: ['add'], alsoHears: ['reset'] } },
  ]);
  addon.setup(channel);
  channel.emit('reset', 0);
  expect(load).not.toHaveBeenCalled();
  channel.emit('add', 1);
  channel.emit('reset', 2);
  await expect.poll(() => heard).toHaveLength(2);
  channel.emit('add', 3);
  expect(heard).toEqual(['add 1', 'reset 2', 'add 3']);
  expect([load.mock.calls.length, other.mock.calls.length]).toEqual([1, 2]);
});
