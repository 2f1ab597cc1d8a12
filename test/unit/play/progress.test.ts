import { Channel } from 'previewkit/channel';
import { describe, expect, test } from 'vitest';
import { PLAY_PROGRESS } from '../../../addons/api/play-events.ts';
import { computeRun } from '../../../addons/play/play-run.ts';
import { printValue } from '../../../stories/play-report/print-value.ts';
import { toPlayFailure } from '../../../stories/play-report/to-play-failure.ts';
import { prepareStory } from '../../../stories/prepare-story.ts';
import { Preview } from '../../../stories/preview.ts';

const createRenderer = () => ({
  render({ storyFn, context, onCommit, onError }) {
    try {
      storyFn(context);
    } catch (error) {
      return onError(error);
    }
    onCommit();
  },
  unmount() {},
});

function start() {
  const channel = new Channel();
  const seen = { run: undefined };
  channel.on(PLAY_PROGRESS, (news) => {
    seen.run = computeRun(seen.run, news);
  });
  const options = { channel, project: {}, canvasElement: document.body, createRenderer };
  const preview = new Preview({ ...options, onError() {} });
  const show = async (story, viewMode?) => {
    await preview.show(prepareStory({ id: 'a', name: 'A', title: 'A', story }, {}), viewMode);
    return seen.run;
  };
  return { show, seen };
}

const listSteps = ({ steps }) =>
  steps.map(
    ({ label, parent, status }) =>
      `${parent ? `${steps[parent - 1].label} > ` : ''}${label} ${status}`,
  );
const pause = () => new Promise((resolve) => setTimeout(resolve));

test('steps nest as they were called, and steps that start together are side by side', async () => {
  const run = await start().show({
    async play({ step }) {
      await step('a', async () => {
        await step('b', () => {});
        await Promise.all([step('c', () => step('d', pause)), step('e', pause)]);
      });
      await step('f', async () => {
        await null;
        await step('g', () => {});
      });
    },
  });
  expect([run.status, ...listSteps(run)]).toEqual([
    'passed',
    'a passed',
    'a > b passed',
    'a > c passed',
    'c > d passed',
    'a > e passed',
    'f passed',
    'f > g passed',
  ]);
});

test('a failure marks its steps, and has both values', async () => {
  const run = await start().show({
    async play({ step }) {
      void step('forgotten', () => new Promise(() => {}));
      await step('a', () => step('b', () => expect('1').toBe(1)));
    },
  });
  expect(listSteps(run)).toEqual(['forgotten unfinished', 'a failed', 'a > b failed']);
  expect(run.failure.comparison).toEqual({ expected: '1', actual: '"1"' });
});

test('a play function that was left reports nothing into the next run', async () => {
  const { show, seen } = start();
  let goOn;
  void show({
    async play({ step }) {
      await new Promise((resolve) => {
        goOn = resolve;
      });
      await step('late', () => Promise.reject(new Error('late')));
    },
  });
  await expect.poll(() => goOn && seen.run.status).toBe('running');
  await show({
    async play() {
      goOn();
      await pause();
    },
  });
  expect(seen.run).toMatchObject({ status: 'passed', steps: [] });
});

test.each(['render', 'loaders', 'afterEach'])('what %s throws fails the run', async (key) => {
  const fail = () => {
    throw new Error(key);
  };
  const run = await start().show({ play() {}, [key]: fail });
  expect(run).toMatchObject({ status: 'failed', failure: { message: key } });
});

test('a story without play, or on a docs page, reports nothing', async () => {
  const { show } = start();
  expect(await show({ afterEach: ({ step }) => step('a', () => {}) })).toBeUndefined();
  expect(await show({ play() {} }, 'docs')).toBeUndefined();
});

describe('any value prints', () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const loop = [];
  loop.push(loop);
  const trap = {
    get secret() {
      throw new Error('read');
    },
  };

  test.each(
    [
      [undefined, 'undefined'],
      [-0, '-0'],
      [1n, '1n'],
      [Symbol('s'), 'Symbol(s)'],
      [function save() {}, '[Function save]'],
      [new Date(Number.NaN), 'Invalid Date'],
      [new TypeError('no'), '[TypeError: no]'],
      [document.createElement('hr'), '<hr>'],
      [Object.create(null), '{}'],
      [new Map([['a', new Set([1])]]), 'Map {\n  "a" => Set {\n    1,\n  },\n}'],
      [
        { b: loop, a: revoked.proxy },
        '{\n  "a": [Unreadable],\n  "b": [\n    [Circular],\n  ],\n}',
      ],
      [{ trap }, '{\n  "trap": {\n    "secret": [Getter],\n  },\n}'],
    ].map(([value, text]) => [text, () => value]),
  )('%j', (text, getValue) => {
    expect(printValue(getValue())).toBe(text);
  });

  test('a huge one is cut', () => {
    const lines = printValue(new Array(1e9)).split('\n');
    expect([lines.length, lines.at(-2)]).toEqual([1003, '  …']);
    const { comparison } = toPlayFailure({
      expected: 'a'.repeat(1e6),
      actual: `${'a'.repeat(1e6)}b`,
    });
    expect(comparison.actual).toHaveLength(20_001);
  });

  test('so does anything that is thrown', () => {
    const thrown = [
      undefined,
      'text',
      revoked.proxy,
      { message: '\u001b[31mred\u001b[39m', stack: 1 },
    ];
    expect(thrown.map((each) => toPlayFailure(each).message)).toEqual([
      'undefined',
      'text',
      expect.stringMatching(/not an Error.*console/),
      'red',
    ]);
  });
});
