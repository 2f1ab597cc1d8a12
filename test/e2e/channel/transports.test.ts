import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { runs } from '../../support/runs.ts';
import { serve } from '../../support/serve.mjs';

const open = useBrowser();
let server;
/** The same server under another origin. */
let otherUrl;
beforeAll(async () => {
  server = await serve('test/e2e/channel/pages');
  otherUrl = server.url.replace('127.0.0.1', 'localhost');
});
afterAll(() => server.close());

const heardIn = (frame) => expect.poll(() => frame.evaluate(() => heard));
const range = (length) => Array.from({ length }, (_, n) => n);
const originOf = (url) => new URL(url).origin;

async function loadFrame(page, name, src = server.url) {
  await page.evaluate(
    ([id, url]) => new Promise((resolve) => addFrame(id, url).addEventListener('load', resolve)),
    [name, src],
  );
  return page.frame({ name });
}

const startManager = (page, options) =>
  page.evaluate(
    (more) =>
      void record(
        kit.createBrowserChannel({
          page: 'manager',
          frame: [...document.querySelectorAll('iframe')],
          ...more,
        }),
      ),
    options,
  );
const startPreview = (frame, options) =>
  frame.evaluate(
    (more) => void record(kit.createBrowserChannel({ page: 'preview', ...more })),
    options,
  );

describe('postMessage', () => {
  test.each(['manager', 'preview'])(
    'events wait for the other side when the %s starts first',
    async (first) => {
      const { page, problems } = await open(server.url);
      const frame = await loadFrame(page, 'a');
      const sides = [
        [page, startManager],
        [frame, startPreview],
      ];
      if (first === 'preview') sides.reverse();
      for (const [side, start] of sides) {
        await start(side);
        await side.evaluate(() => send(0, 1));
      }
      for (const [side] of sides) await side.evaluate(() => send(2));
      for (const [side] of sides) await heardIn(side).toEqual([0, 1, 2]);
      expect(problems).toEqual([]);
    },
  );

  test('values arrive exactly, as they were at the time of emit', async () => {
    const { page } = await open(server.url);
    const frame = await loadFrame(page, 'a');
    await startPreview(frame);
    await frame.evaluate(() => {
      const value = { map: new Map([['_NaN_', -0]]), node: document.body, window };
      send(value);
      value.map.clear();
    });
    await startManager(page);
    await expect
      .poll(() =>
        page.evaluate(() =>
          heard.map(({ map, node, window }) => [
            [...map],
            node.__className__,
            window.__className__,
          ]),
        ),
      )
      .toEqual([[[['_NaN_', -0]], 'HTMLBodyElement', 'Window']]);
  });

  test('two previews on one origin both hear, and each event names its own frame', async () => {
    const { page } = await open(server.url);
    const frames = [await loadFrame(page, 'a'), await loadFrame(page, 'b')];
    await startManager(page);
    await page.evaluate(() => {
      channel.on('who', function (name) {
        heard.push(`${name} from ${this.peer.name}`);
      });
      send('all');
    });
    for (const frame of frames) {
      await startPreview(frame);
      await heardIn(frame).toEqual(['all']);
      await frame.evaluate(() => channel.emit('who', window.name));
    }
    await heardIn(page).toEqual(['a from a', 'b from b']);
  });

  test("an event's source is its frame's address, also after that has changed", async () => {
    const { page } = await open(server.url);
    await loadFrame(page, 'a', `${server.url}?echo`);
    await startManager(page);
    await page.evaluate(() => {
      channel.on('loaded', function () {
        heard.push(this.source);
      });
    });
    const second = `${server.url}index.html?echo`;
    await expect.poll(() => page.evaluate(() => !!channel.last('loaded'))).toBe(true);
    await page.evaluate((src) => document.querySelector('iframe').setAttribute('src', src), second);
    await expect.poll(() => page.evaluate(() => heard.at(-1))).toBe(second);
  });

  test('two channels in one window keep to their own frames, without warnings', async () => {
    const { page, problems } = await open(server.url);
    await page.evaluate(() => {
      for (const name of ['a', 'b']) {
        const own = kit.createBrowserChannel({ page: 'manager', frame: addFrame(name, '/?echo') });
        own.on('echo', (n) => heard.push(`${name} heard ${n}`));
        own.emit('n', name);
      }
    });
    await expect.poll(() => page.evaluate(() => heard.sort())).toEqual(['a heard a', 'b heard b']);
    expect(problems).toEqual([]);
  });

  test('a popup talks to its opener', async () => {
    const { page } = await open(server.url);
    await page.evaluate(() => {
      const own = kit.createBrowserChannel({ page: 'manager', frame: window.open('/?echo') });
      own.on('echo', (n) => heard.push(n));
      own.emit('n', 1);
    });
    await heardIn(page).toEqual([1]);
  });

  test('100,000 events each way arrive once and in order', async () => {
    const { page, problems } = await open(server.url);
    const frame = await loadFrame(page, 'a');
    await startManager(page);
    await startPreview(frame);
    for (const side of [page, frame]) {
      await side.evaluate(() => {
        for (let n = 0; n < 100_000; n++) send(n);
      });
    }
    for (const side of [page, frame]) {
      await expect
        .poll(() => side.evaluate(() => [heard.length, heard.every((n, i) => n === i)]))
        .toEqual([100_000, true]);
    }
    expect(problems).toEqual([]);
  });

  test('reloads in the middle of a stream lose, double and reorder nothing', async () => {
    const { page, problems } = await open(server.url);
    const [sent, loads] = await page.evaluate(async (goal) => {
      const own = kit.createBrowserChannel({ page: 'manager', frame: addFrame('a', '/?echo') });
      let [n, loaded, seed] = [0, 0, 7];
      own.on('echo', (value) => heard.push(value));
      own.on('loaded', () => {
        seed = (seed * 48271) % 2147483647;
        if (++loaded < goal) setTimeout(() => own.emit('reload'), seed % 20);
      });
      while (loaded < goal) {
        for (let i = 0; i < 20; i++) own.emit('n', n++);
        await new Promise((resolve) => setTimeout(resolve));
      }
      return [n, loaded];
    }, runs(10));
    await expect.poll(() => page.evaluate(() => heard.length)).toBeGreaterThanOrEqual(sent);
    expect(await page.evaluate(() => heard.findIndex((n, i) => n !== i))).toBe(-1);
    expect([await page.evaluate(() => heard.length), loads, problems]).toEqual([
      sent,
      runs(10),
      [],
    ]);
  });

  test('a closed channel sends what it had, then neither sends nor hears', async () => {
    const { page } = await open(server.url);
    const frame = await loadFrame(page, 'a');
    await startManager(page);
    await startPreview(frame);
    await page.evaluate(() => send('ready'));
    await heardIn(frame).toEqual(['ready']);
    await frame.evaluate(() => {
      send('last');
      channel.close();
      record(channel);
      send('too late');
    });
    await page.evaluate(() => send('waits'));
    await startPreview(frame);
    await frame.evaluate(() => send('again'));
    await heardIn(page).toEqual(['last', 'again']);
    await heardIn(frame).toEqual(['ready', 'waits']);
  });
});

describe('who is heard', () => {
  const post = (frame, data) => frame.evaluate((each) => parent.postMessage(each, '*'), data);
  const message = (...args) =>
    JSON.stringify({ key: 'storybook-channel', event: { type: 'n', args, from: 'x' } });

  test('a window that is not registered is ignored, with one warning', async () => {
    const { page, problems } = await open(server.url);
    const known = await loadFrame(page, 'known');
    await startManager(page);
    const stranger = await loadFrame(page, 'stranger');
    for (const n of range(3)) await post(stranger, message(n));
    await post(known, message('known'));
    await heardIn(page).toEqual(['known']);
    expect(problems).toEqual([expect.stringContaining('is not registered as a frame')]);
  });

  test('the last words of a frame that was removed are ignored, with no warning', async () => {
    const { page, problems } = await open(server.url);
    const known = await loadFrame(page, 'known');
    await startManager(page);
    const removed = await loadFrame(page, 'removed');
    await removed.evaluate((text) => {
      setTimeout(() => {
        parent.postMessage(text, '*');
        frameElement.remove();
      });
    }, message('removed'));
    await expect.poll(() => removed.isDetached()).toBe(true);
    await post(known, message('known'));
    await heardIn(page).toEqual(['known']);
    expect(problems).toEqual([]);
  });

  test('by default another origin is neither heard nor told, in either direction', async () => {
    const { page, problems } = await open(server.url);
    const frame = await loadFrame(page, 'a', otherUrl);
    await startManager(page);
    await startPreview(frame);
    for (const side of [page, frame]) {
      await side.evaluate(() => addEventListener('message', ({ data }) => heard.push(data)));
    }
    for (const side of [page, frame]) await side.evaluate(() => send('secret'));
    await post(frame, message('up'));
    await page.evaluate((text) => frames[0].postMessage(text, '*'), message('down'));
    await heardIn(page).toEqual([message('up')]);
    await heardIn(frame).toEqual([message('down')]);
    // The two frames are separate processes, whose warnings come in either order.
    await expect
      .poll(() => problems.filter((text) => text.startsWith('previewkit')).sort())
      .toEqual([
        expect.stringContaining(`came from ${originOf(server.url)}, which is not in`),
        expect.stringContaining(`came from ${originOf(otherUrl)}, which is not in`),
      ]);
  });

  test('origins that allow each other talk', async () => {
    const { page } = await open(server.url);
    const frame = await loadFrame(page, 'a', otherUrl);
    await startManager(page, { origins: [otherUrl] });
    await startPreview(frame, { origins: [server.url] });
    for (const side of [page, frame]) await side.evaluate(() => send(1));
    for (const side of [page, frame]) await heardIn(side).toEqual([1]);
  });

  test("other programs' messages pass in silence, and each bad message gets one warning", async () => {
    const { page, problems } = await open(server.url);
    const frame = await loadFrame(page, 'a');
    await startManager(page);
    for (const other of ['hello', '{', '{"key":"other"}', { key: 'other' }, null, 7])
      await post(frame, other);
    await frame.evaluate(() => {
      const start = '{"key":"storybook-channel","event":';
      const bad = [
        start,
        `${start}{"type":7}}`,
        `${start}{"type":"n","args":${'['.repeat(5000)}${']'.repeat(5000)}}}`,
        `${start}{"type":"n","args":["${'a'.repeat(2 ** 25 + 2000)}"]}}`,
        '{"key":"previewkit-channel","kind":"batch","from":"x"}',
      ];
      for (const text of [...bad, ...bad]) parent.postMessage(text, '/');
    });
    await post(frame, message('still works'));
    await heardIn(page).toEqual(['still works']);
    const causes = [
      'It is not JSON',
      'needs a string `type`',
      'more than 200 levels',
      'longer than',
      'lacks a field',
    ];
    expect(problems).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  });
});

describe("with Storybook's own channel at the other end", () => {
  test('as the preview', async () => {
    const { page } = await open(server.url);
    const frame = await loadFrame(page, 'a', `${server.url}storybook.html`);
    await startManager(page);
    await page.evaluate(() => send(new Date(5)));
    await frame.evaluate(() => {
      record(storybook.createBrowserChannel({ page: 'preview' }));
      send(/up/);
    });
    await heardIn(page).toEqual([/up/]);
    await page.evaluate(() => send(2));
    await heardIn(frame).toEqual([new Date(5), 2]);
  });

  test('as the manager', async () => {
    const { page } = await open(`${server.url}storybook.html`);
    const frame = await loadFrame(page, 'a');
    await page.evaluate(() => {
      Object.assign(document.querySelector('iframe'), { id: 'storybook-preview-iframe' });
      Object.assign(document.querySelector('iframe').dataset, {
        isStorybook: true,
        isLoaded: true,
      });
      record(storybook.createBrowserChannel({ page: 'manager' }));
    });
    await startPreview(frame);
    await frame.evaluate(() => send(1));
    await heardIn(page).toEqual([1]);
    await page.evaluate(() => send('down'));
    await heardIn(frame).toEqual(['down']);
    await frame.evaluate(() => send(2));
    await heardIn(page).toEqual([1, 2]);
  });
});

test('BroadcastChannel joins tabs, and holds events while no other tab listens', async () => {
  const { page, context } = await open(server.url);
  const join = (tab) =>
    tab.evaluate(() => void record(new kit.Channel({ transport: new kit.BroadcastTransport() })));
  await join(page);
  await page.evaluate(() => send(0, 1));
  const other = await context.newPage();
  await other.goto(server.url);
  await join(other);
  await other.evaluate(() => send(new Date(5)));
  await heardIn(other).toEqual([0, 1]);
  await heardIn(page).toEqual([new Date(5)]);

  await other.reload();
  await page.evaluate(() => send(2));
  await join(other);
  await heardIn(other).toEqual([2]);
});
