import { Channel } from 'previewkit/channel';
import * as ours from 'previewkit/test';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { PLAY_PROGRESS } from '../../../addons/api/play-events.ts';
import { computeCalls } from '../../../addons/play/listed-calls.ts';
import { computeRows } from '../../../addons/play/panel/compute-rows.ts';
import { computeRun } from '../../../addons/play/play-run.ts';
import { CALLS, COMMAND, NEXT_RUN } from '../../../addons/play/protocol.ts';
import { importTestPackage } from '../../../stories/import-test-package.ts';
import { printArgument } from '../../../stories/play-report/calls/print-argument.ts';
import { watchExport } from '../../../stories/play-report/calls/watch-calls.ts';
import { prepareStory } from '../../../stories/prepare-story.ts';
import { Preview } from '../../../stories/preview.ts';

const theirs = await importTestPackage();
const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));

const FORM = `<label>Name <input id="name"></label><label>Secret <input type="password"></label>
  <button>Save</button><output></output>`;

const createRenderer = (root) => ({
  render({ onCommit }) {
    root.innerHTML = FORM;
    root.querySelector('button').onclick = () => root.querySelector('output').append('x');
    onCommit();
  },
  unmount() {},
});

afterEach(() => document.body.replaceChildren());

/** Plays a story as the workbench does, and follows it as the panel does. */
function start(api, play, until?) {
  const channel = new Channel();
  const seen = { run: undefined, listed: undefined, sent: '' };
  channel.on(PLAY_PROGRESS, (news) => {
    seen.run = computeRun(seen.run, news);
    seen.sent += JSON.stringify(news);
  });
  channel.on(CALLS, (batch) => {
    seen.listed = computeCalls(seen.listed, batch);
    seen.sent += JSON.stringify(batch);
  });
  if (until) channel.emit(NEXT_RUN, { storyId: 'a', until });
  const root = document.body.appendChild(document.createElement('div'));
  const project = {
    extendContext: async () => ({ canvas: api.within(root), userEvent: api.userEvent.setup() }),
  };
  const preview = new Preview({
    ...{ channel, project, canvasElement: root, createRenderer, onError() {} },
    loadCallLog: () => import('../../../stories/play-report/calls/call-log.ts'),
  });
  onTestFinished(() => preview.close());
  const names = ['expect', 'fireEvent', 'screen', 'userEvent', 'within', 'waitFor', 'getByText'];
  const watched = Object.fromEntries(names.map((name) => [name, watchExport(name, api[name])]));
  const story = { play: (context) => play(context, watched) };
  const finished = preview.show(prepareStory({ id: 'a', name: 'A', title: 'A', story }, project));
  const list = (parent?) =>
    (computeRows({ ...seen.run, ...seen.listed }).groups.get(parent) ?? []).map((row) =>
      row.step ? { [row.step.label]: list(row.step.id) } : row.call.code.join(''),
    );
  return {
    ...{ seen, finished, list, preview },
    send: (command) => channel.emit(COMMAND, command),
    pause: () => expect.poll(() => seen.listed?.pause),
    getClicks: () => root.querySelector('output').textContent.length,
  };
}

describe.each([
  ['previewkit/test', ours],
  ['storybook/test', theirs],
])('%s', (_, api) => {
  test('each call is listed inside its step, and the tries of waitFor are one row', async () => {
    const { finished, list, seen } = start(api, async (context, t) => {
      const { canvas, canvasElement, step, userEvent } = context;
      await step('Fill', async () => {
        await userEvent.type(canvas.getByLabelText('Name'), 'Ada');
        await step('Send', () => t.userEvent.setup().click(t.screen.getByText(/Sa/)));
        await t.fireEvent.click(await t.within(canvasElement).findByText('Save'));
      });
      let tries = 0;
      await t.waitFor(async () => {
        await t.expect(t.getByText(canvasElement, 'Save')).toBeVisible();
        await t.expect(++tries).toBe(3);
      });
      await t.expect({ a: [1] }).not.toEqual(t.expect.objectContaining({ b: 2 }));
      await t.expect(Promise.resolve(1)).resolves.toBe(1);
      t.expect([1, 2]).to.include.members([1]).and.to.be.an('array');
    });
    await finished;
    expect(seen.run.failure).toBeUndefined();
    expect(list()).toEqual([
      {
        Fill: [
          'canvas.getByLabelText("Name")',
          'userEvent.type(<input Name>, "Ada")',
          { Send: ['screen.getByText(/Sa/)', 'userEvent.click(<button Save>)'] },
          'canvas.findByText("Save")',
          'fireEvent.click(<button Save>)',
        ],
      },
      'waitFor(() => expect(3).toBe(3))',
      'expect({ a: [1] }).not.toEqual(ObjectContaining({ b: 2 }))',
      'expect(Promise).resolves.toBe(1)',
      'expect([1, 2]).to.include.members([1])',
    ]);
    expect(seen.listed.calls.find(({ tries }) => tries).tries).toBe(3);
  });

  test.each([
    ['a matcher', (t) => t.expect(1).toBe(2)],
    ['a property of Chai', (t) => t.expect(1).to.be.true],
    ['a query', (t) => t.screen.getByText('Nothing')],
    ['a wait', (t) => t.waitFor(() => t.screen.getByText('Nothing'), { timeout: 20 })],
  ])('%s that fails is named as the cause, and one that is caught is not', async (_, fail) => {
    const { finished, seen } = start(api, async (_, t) => {
      await t.screen.findByText('Nothing', {}, { timeout: 1 }).catch(() => {});
      await fail(t);
    });
    await finished;
    expect([seen.run.status, seen.listed.failedCall]).toEqual(['failed', 2]);
  });

  test('it pauses before an input and after an assertion, and the pause is not timed', async () => {
    const play = async ({ canvas, userEvent }, t) => {
      await userEvent.click(canvas.getByText('Save'));
      await t.expect(canvas.getByRole('status')).toHaveTextContent('x');
      t.expect(t.fireEvent.click(canvas.getByText('Save'))).toBe(true);
      await userEvent.click(canvas.getByText('Save'));
    };
    const startedAt = performance.now();
    const { finished, seen, send, pause, getClicks } = start(api, play, 2);
    await pause().toEqual({ call: 2, side: 'before' });
    expect(getClicks()).toBe(0);
    const pausedAt = performance.now();
    await sleep(300);
    const paused = performance.now() - pausedAt;
    send({ type: 'continue', until: 0 });
    await pause().toEqual({ call: 4, side: 'after' });
    send({ type: 'continue', until: 0 });
    await pause().toEqual({ call: 9, side: 'before' });
    expect(getClicks()).toBe(2);
    send({ type: 'continue' });
    await finished;
    expect([seen.run.status, getClicks()]).toEqual(['passed', 3]);
    expect(seen.run.milliseconds).toBeLessThan(performance.now() - startedAt - paused);
  });
});

test('an assertion that nothing awaits still throws at once for someone who steps', async () => {
  const { finished, seen } = start(ours, (_, t) => [t.expect(1).toBe(1), t.expect(1).toBe(2)], 1);
  await finished;
  expect([seen.run.status, seen.listed.failedCall]).toEqual(['failed', 2]);
});

test('an input that nothing awaits is not held', async () => {
  const play = async ({ canvas, userEvent }) => {
    void userEvent.click(canvas.getByText('Save'));
    await expect.poll(() => canvas.getByRole('status').textContent).toBe('x');
  };
  const { finished, seen } = start(ours, play, 1);
  await finished;
  expect([seen.run.status, seen.sent.includes('"pause"')]).toEqual(['passed', false]);
});

test('it does not pause while a call with a time limit runs', async () => {
  const play = async ({ canvas, userEvent }) => {
    const finding = canvas.findByText('x');
    await userEvent.click(canvas.getByText('Save'));
    await finding;
    await userEvent.tab();
  };
  await start(ours, play, 3).pause().toEqual({ call: 4, side: 'before' });
});

test('leaving a paused story ends its play, and the held call is never made', async () => {
  let outcome;
  const play = ({ canvas, userEvent }) =>
    userEvent.click(canvas.getByText('Save')).catch((error) => {
      outcome = error.message;
    });
  const { pause, preview, getClicks } = start(ours, play, 1);
  await pause().toBeDefined();
  await preview.clear();
  await sleep(20);
  expect([outcome, getClicks()]).toEqual([expect.stringContaining('was left'), 0]);
});

test.each([
  ['type', ({ userEvent }, field) => userEvent.type(field, 'hunter"2')],
  ['keyboard', ({ userEvent }, field) => [field.focus(), userEvent.keyboard('hunter"2{End}')][1]],
  ['paste', ({ userEvent }, field) => [field.focus(), userEvent.paste('hunter"2')][1]],
  [
    'a tab from another field',
    ({ userEvent, canvas }) => userEvent.type(canvas.getByLabelText('Name'), 'Ada{Tab}hunter"2'),
  ],
  ['fireEvent', (_, field, t) => t.fireEvent.change(field, { target: { value: 'hunter"2' } })],
])('a password that comes by %s is never sent to the panel', async (_, enter) => {
  const { finished, seen, list } = start(ours, async (context, t) => {
    const field = context.canvas.getByLabelText('Secret');
    await enter(context, field, t);
    await t.expect(field).toHaveValue('hunter"2');
    await context.userEvent.type(context.canvas.getByLabelText('Name'), 'plain{End}');
    await t.expect({ password: field.value }).toEqual({});
  });
  await finished;
  expect(seen.run.failure.comparison.actual).toContain('"password": "••••"');
  expect(list()).toContain('userEvent.type(<input Name>, "plain{End}")');
  expect(seen.sent).not.toContain('hunter');
});

test('nor is the start of a long password, to which a message cuts it', async () => {
  const { finished, seen } = start(ours, async ({ canvas, userEvent }, t) => {
    const field = canvas.getByLabelText('Secret');
    await userEvent.type(field, 'hunter'.repeat(8));
    await t.expect(field.value).toBe('');
  });
  await finished;
  expect(seen.run.failure.message).toContain("expected '••••' to be");
});

test('a long play sends and lists only its latest rows', async () => {
  const { finished, seen } = start(ours, async ({ step }, t) => {
    await step('outer', async () => {
      for (let index = 0; index < 1000; index++)
        await step('inner', () => [t.expect(index).toBe(index), t.expect(0).toBe(0)]);
    });
  });
  await finished;
  const { groups, omitted } = computeRows({ ...seen.run, ...seen.listed });
  expect([groups.get(1).length, seen.listed.calls.length, omitted]).toEqual([500, 500, 2000]);
  expect(seen.listed.calls.at(-1).id).toBe(2000);
});

test('an argument prints short, whatever it is', () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const trap = {
    get secret() {
      throw new Error('read');
    },
  };
  const values = [revoked.proxy, trap, new Array(1e9), { a: { b: { c: 1 } } }, new Map()];
  expect(values.map((value) => printArgument(value, (text) => text))).toEqual([
    '…',
    '{ secret: … }',
    `[${'undefined, '.repeat(5)}…]`,
    '{ a: { b: { … } } }',
    'Map',
  ]);
});
