import { Channel } from 'previewkit/channel';
import { expect, test } from 'vitest';
import { requestChecks } from '../../../addons/a11y/model/request-checks.ts';
import { createA11yStore } from '../../../addons/a11y/model/state.ts';
import { CHECK_ANSWERED, CHECK_REQUESTED } from '../../../addons/a11y/protocol.ts';
import { Manager } from '../../../addons/api/manager/manager.ts';

function finish(channel, storyId) {
  channel.emit('storyRendered', storyId);
  channel.emit('storyFinished', { storyId });
}

function start() {
  const channel = new Channel();
  const store = createA11yStore();
  const { runNow } = requestChecks(new Manager(channel).api, store);
  const requests = [];
  channel.on(CHECK_REQUESTED, ({ id }) => requests.push(id));
  const load = (id, a11y = {}, globals = {}) => {
    channel.emit('storyChanged', id);
    channel.emit('storyPrepared', { id, parameters: { a11y } });
    channel.emit('globalsUpdated', { globals });
    channel.emit('storyRenderPhaseChanged', { storyId: id, newPhase: 'loading' });
  };
  const show = (id, ...settings) => {
    load(id, ...settings);
    finish(channel, id);
  };
  const answer = (id, findings) => channel.emit(CHECK_ANSWERED, { id, findings });
  return { channel, store, runNow, requests, load, show, answer };
}

test('the findings of an earlier story never show on a later one, however late they come', () => {
  const { channel, store, requests, load, show, answer } = start();
  show('a');
  answer(requests[0], 'of a');
  expect(store.get().findings).toBe('of a');
  finish(channel, 'a');
  load('b');
  expect(store.get().findings).toBeUndefined();
  answer(requests[1], 'of a');
  finish(channel, 'b');
  answer(requests[1], 'of a');
  expect(store.get()).toMatchObject({ status: 'checking', findings: undefined });
  answer(requests[2], 'of b');
  expect(store.get()).toMatchObject({ status: 'done', findings: 'of b' });
});

test.each([
  [{ disable: true }, {}],
  [{ test: 'off' }, {}],
  [{ manual: true }, {}],
  [{}, { a11y: { manual: true } }],
])('with the parameters %j and the globals %j, only the user starts a check', (...settings) => {
  const { store, requests, show, runNow } = start();
  show('a', ...settings);
  expect([store.get().status, requests.length]).toEqual(['idle', 0]);
  runNow();
  expect(requests).toHaveLength(1);
});

test('the stories of a docs page are not checked', () => {
  const { channel, requests, show } = start();
  show('a');
  channel.emit('storyChanged', 'a--docs');
  finish(channel, 'a');
  expect(requests).toHaveLength(1);
  show('b');
  expect(requests).toHaveLength(2);
});

test('a new background starts a check, and the measure tool does not', () => {
  const { channel, requests, show } = start();
  show('a');
  channel.emit('globalsUpdated', { globals: { measureEnabled: true } });
  expect(requests).toHaveLength(1);
  channel.emit('globalsUpdated', { globals: { backgrounds: { value: 'dark' } } });
  expect(requests).toHaveLength(2);
});

test('a story that throws loses its findings', () => {
  const { channel, store, requests, show, answer } = start();
  show('a');
  answer(requests[0], 'of a');
  channel.emit('storyThrewException', { name: 'Error', message: 'no' });
  expect(store.get()).toMatchObject({ status: 'broken', findings: undefined });
});

test('a check waits until the story is at rest', () => {
  const { channel, store, requests, load } = start();
  load('a');
  channel.emit('storyRendered', 'a');
  expect([store.get().status, requests]).toEqual(['checking', []]);
  channel.emit('storyFinished', { storyId: 'a' });
  expect(requests).toHaveLength(1);
});

test("the findings of the user's own check go with the render that they are of", () => {
  const { channel, store, requests, show, runNow, answer } = start();
  show('a', { manual: true });
  runNow();
  answer(requests[0], 'of a');
  expect(store.get().findings).toBe('of a');
  finish(channel, 'a');
  expect(store.get()).toMatchObject({ status: 'idle', findings: undefined });
});
