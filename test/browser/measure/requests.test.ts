import { EVENTS, measureElement, withMeasure } from 'previewkit/measure';
import { expect, test, vi } from 'vitest';
import { start } from './start.ts';
import { get, getBandAt, getCanvas, hover, pointAt, press, settle, show } from './support.ts';

const BOX = 'style="width:300px;height:200px"';

async function connect(options = {}) {
  const { channel } = await start({ globals: {}, ...options });
  const ask = (request) => {
    const answered = vi.fn();
    channel.on(EVENTS.RESULT, answered);
    channel.emit(EVENTS.REQUEST, request);
    channel.off(EVENTS.RESULT, answered);
    expect(answered).toHaveBeenCalledOnce();
    return answered.mock.calls[0][0];
  };
  return { channel, ask };
}

test('a request is answered and shown while measuring is off, until it is cleared', async () => {
  const { channel, ask } = await connect();
  const element = show(`<p hidden class="x"></p><div id="a" class="x" ${BOX}></div>`);
  expect(ask('.x')).toEqual({ selector: '.x', measurements: measureElement(element) });
  await expect.poll(() => getBandAt(20, 60)).toBe('content');
  channel.emit(EVENTS.CLEAR);
  expect(getCanvas()).toBeUndefined();
});

test('a request can carry an id, skip the drawing, and reach into shadow roots', async () => {
  const { ask } = await connect();
  show(`<div><template shadowrootmode="open"><nav ${BOX}></nav></template></div>`);
  expect(ask({ selector: 'nav', id: 7, show: false })).toMatchObject({
    id: 7,
    measurements: { width: 300 },
  });
  expect(getCanvas()).toBeUndefined();
});

test.for([
  ['.missing', 'not-found'],
  ['#a', 'not-rendered'],
  ['a[', 'invalid-selector'],
  ['', 'invalid-selector'],
  [undefined, 'invalid-request'],
  [{ selector: 5 }, 'invalid-request'],
])('the request %o is refused as %s', async ([request, reason]) => {
  const { ask } = await connect();
  show('<p id="a" hidden>');
  const { error, measurements } = ask(request);
  expect(error).toEqual({ reason, message: expect.stringMatching(/^previewkit: /) });
  expect(measurements).toBeUndefined();
});

test('a selector with more than 32 levels of brackets never reaches the browser', async () => {
  const { ask } = await connect();
  show(`<div id="a" title="${'('.repeat(40)}" ${BOX}></div>`);
  const nest = (levels) => `${':is('.repeat(levels)}#a${')'.repeat(levels)}`;
  for (const selector of [nest(32), `[title="${'('.repeat(40)}"]`]) {
    expect(ask(selector).measurements.width).toBe(300);
  }
  for (const selector of [nest(33), nest(50_000), ':is('.repeat(50_000)]) {
    expect(ask(selector).error).toEqual({
      reason: 'invalid-selector',
      message: 'previewkit: The selector has more than 32 levels of brackets.',
    });
  }
});

test('a story that disables measuring says so', async () => {
  const { ask } = await connect({ parameters: { measure: { disable: true } } });
  expect(ask('body').error.reason).toBe('disabled');
});

test('the decorator answers on its own, and only once beside the addon', async () => {
  const own = { name: 'own', decorators: [withMeasure] };
  for (const addons of [[own], [own, 'measure']]) {
    const { ask } = await connect({ addons });
    expect(ask({ selector: 'html', show: false }).error).toBeUndefined();
  }
});

test('the canvas goes with the element that a request showed', async () => {
  const { ask } = await connect();
  show(`<div id="a" ${BOX}></div>`);
  ask('#a');
  await settle();
  get('a').remove();
  await expect.poll(getCanvas).toBeUndefined();
});

test('clearing while measuring drops the pin, until the pointer moves on', async () => {
  const { channel } = await start();
  await hover(show(`<div id="a" ${BOX}></div><div ${BOX}></div>`));
  await press('Enter', { altKey: true });
  channel.emit(EVENTS.CLEAR);
  await settle();
  expect(getBandAt(20, 60)).toBe('none');
  await pointAt(20, 300);
  expect([getBandAt(20, 60), getBandAt(20, 260)]).toEqual(['none', 'content']);
});
