import { Channel } from 'previewkit/channel';
import { expect, onTestFinished, test } from 'vitest';
import { setup } from '../../../addons/a11y/preview.ts';
import { CHECK_ANSWERED, CHECK_REQUESTED } from '../../../addons/a11y/protocol.ts';

/** A story whose one rule counts how often axe runs it. */
function start() {
  const channel = new Channel();
  const seen = { runs: 0, answers: [] };
  const config = {
    checks: [{ id: 'count', evaluate: () => ++seen.runs > 0 }],
    rules: [{ id: 'count', selector: 'body', any: ['count'] }],
  };
  const a11y = { config, options: { runOnly: ['count'] } };
  channel.emit('storyPrepared', { id: 'a--b', parameters: { a11y } });
  channel.on(CHECK_ANSWERED, (answer) => seen.answers.push(answer));
  onTestFinished(setup(channel));
  const request = (id, followsStory = true) => channel.emit(CHECK_REQUESTED, { id, followsStory });
  return { channel, seen, request };
}

test('a burst of requests, as from typing in a control, runs axe once', async () => {
  const { seen, request } = start();
  for (const id of [1, 2, 3]) request(id);
  await expect.poll(() => seen.answers.map(({ id }) => id)).toEqual([3]);
  expect(seen.runs).toBe(1);
});

test('where a package has run Storybook’s addon, its report is shown and axe does not run twice', async () => {
  const { channel, seen, request } = start();
  const result = { violations: [{ id: 'theirs', nodes: [] }], incomplete: [], passes: [] };
  channel.emit('storyFinished', { storyId: 'a--b', reporters: [{ type: 'a11y', result }] });
  request(1);
  await expect.poll(() => seen.answers[0]?.findings.violations[0].id).toBe('theirs');
  expect(seen.runs).toBe(0);
  request(2, false);
  await expect.poll(() => seen.answers[1]?.findings.passes[0].id).toBe('count');
});
