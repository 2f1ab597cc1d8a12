import { Channel } from 'previewkit/channel';
import { expect, test, vi } from 'vitest';
import { EventQueue, MAX_QUEUED_EVENTS } from '../../../channel/transports/event-queue.ts';
import { linkChannels } from '../../../channel/transports/link-channels.ts';
import { spyOnConsole } from '../../support/console.ts';

const createTransport = () => ({ send: vi.fn(), setHandler: vi.fn(), close: vi.fn() });

test('emit sends to each transport and calls local listeners at once, with the event as this', () => {
  const transports = [createTransport(), createTransport()];
  const channel = new Channel({ transports });
  const listener = vi.fn();
  channel.on('a', listener);
  channel.emit('a', { options: { maxDepth: 3 } }, 2);
  const event = { type: 'a', args: [{ options: { maxDepth: 3 } }, 2], from: expect.any(String) };
  expect(listener.mock.calls).toEqual([event.args]);
  expect(listener.mock.contexts).toEqual([event]);
  for (const { send } of transports) expect(send.mock.calls).toEqual([[event, { maxDepth: 3 }]]);
  expect(channel.last('a')).toEqual(event.args);
  expect([channel.hasTransport, new Channel().hasTransport]).toEqual([true, false]);
});

test('an event from a transport is heard, and not sent back', () => {
  const transport = createTransport();
  const listener = vi.fn();
  new Channel({ transport }).addListener('a', listener);
  transport.setHandler.mock.calls[0][0]({ type: 'a', args: [1], from: 'other' });
  expect(listener.mock.calls).toEqual([[1]]);
  expect(transport.send).not.toHaveBeenCalled();
});

test.each(['a', '__proto__', 'constructor'])(
  'listeners of "%s" are added, listed and removed',
  (type) => {
    const channel = new Channel();
    const [always, single, withdrawn] = [vi.fn(), vi.fn(), vi.fn()];
    channel.on(type, always);
    channel.once(type, single);
    channel.once(type, withdrawn);
    expect(channel.listeners(type)).toEqual([always, single, withdrawn]);
    expect(channel.eventNames()).toEqual([type]);
    channel.removeListener(type, withdrawn);
    channel.emit(type);
    channel.emit(type);
    expect([always, single, withdrawn].map((fn) => fn.mock.calls.length)).toEqual([2, 1, 0]);
    expect(channel.listenerCount(type)).toBe(1);
    channel.removeAllListeners(type);
    expect(channel.listeners(type)).toBeUndefined();
  },
);

test('a listener or transport that throws is reported, and the others go on', () => {
  const error = spyOnConsole('error');
  const fail = () => {
    throw new Error('no');
  };
  const channel = new Channel({ transport: { send: fail, setHandler() {} } });
  const after = vi.fn();
  channel.on('a', fail);
  channel.on('a', after);
  channel.emit('a', Object.defineProperty({}, 'options', { get: fail }));
  expect(after).toHaveBeenCalledOnce();
  expect(error.mock.calls.map(([text]) => text)).toEqual([
    'previewkit: a transport threw on the event "a".',
    'previewkit: a listener threw on the event "a".',
  ]);
});

test('a listener that is no function is refused by name', () => {
  expect(() => new Channel().on('a', undefined)).toThrow('channel.on("a") needs a function');
});

test('an async channel delivers after emit returns', async () => {
  const channel = new Channel({ async: true });
  channel.emit('a', 1);
  expect(channel.last('a')).toBeUndefined();
  await null;
  expect(channel.last('a')).toEqual([1]);
});

test('close releases listeners, remembered events and transports', () => {
  const transport = createTransport();
  const channel = new Channel({ transport });
  channel.on('a', () => {});
  channel.emit('a');
  channel.close();
  transport.setHandler.mock.calls[0][0]({ type: 'a', args: [], from: 'other' });
  expect([channel.eventNames(), channel.last('a'), channel.hasTransport]).toEqual([
    [],
    undefined,
    false,
  ]);
  expect(transport.close).toHaveBeenCalledOnce();
});

test('a link holds events until it opens, then delivers them in order', async () => {
  const [a, b] = [new Channel(), new Channel()];
  const link = linkChannels(a, b);
  const heard = [];
  b.on('n', (n) => heard.push(n));
  a.emit('n', 1);
  await null;
  expect(heard).toEqual([]);
  link.open();
  a.emit('n', 2);
  await null;
  a.emit('n', 3);
  link.close();
  await null;
  expect(heard).toEqual([1, 2]);
});

test('a full queue drops its oldest events, with one warning', () => {
  const warn = spyOnConsole('warn');
  const queue = new EventQueue();
  for (let n = 1; n <= MAX_QUEUED_EVENTS; n++) queue.push(n);
  expect(warn).not.toHaveBeenCalled();
  for (let n = 1; n <= 5; n++) queue.push(MAX_QUEUED_EVENTS + n);
  const kept = queue.drain();
  expect([kept.length, kept[0], kept.at(-1)]).toEqual([100_000, 6, 100_005]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('100000 events wait')]]);
});
