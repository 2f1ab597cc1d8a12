import { Channel } from 'previewkit/channel';
import { addons, mockChannel } from 'previewkit/preview-api';
import { Channel as StorybookChannel } from 'storybook/internal/channels';
import { beforeEach, expect, test, vi } from 'vitest';
import { spyOnConsole } from '../../support/console.ts';

beforeEach(() => addons.setChannel(undefined));

test.each([
  ['ours', Channel, (channel) => addons.setChannel(channel)],
  [
    "Storybook's",
    StorybookChannel,
    (channel) => Object.assign(globalThis, { __STORYBOOK_ADDONS_CHANNEL__: channel }),
  ],
])('a caller from before the host ends up on the real channel: %s', async (_, Type, install) => {
  const early = addons.getChannel();
  const ready = addons.ready();
  const [mine, single, hosts, send] = [vi.fn(), vi.fn(), vi.fn(), vi.fn()];
  early.on('n', mine);
  early.once('other', single);
  early.emit('n', 1);
  early.emit('n', 2);
  expect(addons.hasChannel()).toBe(false);

  const real = new Type({ transport: { send, setHandler() {} } });
  real.on('n', hosts);
  install(real);
  early.emit('n', 3);
  real.emit('n', 4);
  for (const heard of [mine, hosts]) expect(heard.mock.calls.flat()).toEqual([1, 2, 3, 4]);
  expect(send.mock.calls.map(([event]) => event.args[0])).toEqual([1, 2, 3, 4]);

  real.emit('other');
  real.emit('other');
  expect(single).toHaveBeenCalledOnce();
  real.off('n', mine);
  expect(early.listeners('n')).toEqual([hosts]);
  expect(early.hasTransport).toBe(true);
  expect(addons.getChannel()).toBe(real);
  expect(await ready).toBe(real);
});

test('an early listener hears the answer to an early request', () => {
  const answer = vi.fn();
  addons.getChannel().on('answer', answer);
  addons.getChannel().emit('request');
  const real = mockChannel();
  real.on('request', () => real.emit('answer', 42));
  addons.setChannel(real);
  expect(answer.mock.calls).toEqual([[42]]);
});

test('events with no host are kept up to a bound, with one warning', () => {
  const warn = spyOnConsole('warn');
  for (let n = 1; n <= 10_002; n++) addons.getChannel().emit('n', n);
  const real = mockChannel();
  const heard = [];
  real.on('n', (n) => heard.push(n));
  addons.setChannel(real);
  expect([heard.length, heard[0]]).toEqual([10_000, 3]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('10000 events wait for a host')]]);
});

test('installing the early channel itself works', () => {
  const early = addons.getChannel();
  const listener = vi.fn();
  early.on('a', listener);
  addons.setChannel(early);
  addons.getChannel().emit('a');
  expect(listener).toHaveBeenCalledOnce();
});

test('a `once` listener that was added again before the host is still called once', () => {
  const early = addons.getChannel();
  const single = vi.fn();
  early.once('n', single);
  early.emit('n', 1);
  early.once('n', single);
  addons.setChannel(new Channel());
  early.emit('n', 2);
  early.emit('n', 3);
  expect(single.mock.calls.flat()).toEqual([1, 2]);
});
