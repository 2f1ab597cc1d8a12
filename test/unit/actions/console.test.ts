import { Channel } from 'previewkit/channel';
import { logger } from 'previewkit/logger';
import { expect, onTestFinished, test } from 'vitest';
import { ActionLog, omitMessages } from '../../../addons/actions/log/action-log.ts';
import { exportLog } from '../../../addons/actions/log/export-log.ts';
import { readPayload } from '../../../addons/actions/log/read-payload.ts';
import { fillFormat, watchConsole } from '../../../addons/actions/preview/watch-console.ts';
import { MESSAGE, WATCH_CONSOLE } from '../../../addons/actions/protocol.ts';
import { spyOnConsole } from '../../support/console.ts';
import { payloadOf, previewOfPayload } from './log-calls.ts';

test.each([
  [['%s has %d%% left', 'Ada', 5], ['Ada has 5% left']],
  [
    ['%cSaved%c in %s', 'color: red', '', 'time', 'more'],
    ['Saved in time', 'more'],
  ],
  [
    ['%o\n\n%s', { a: 1 }, 'why'],
    ['why', { a: 1 }],
  ],
  [['%s and %s', 'one'], ['one and %s']],
])('the format %j is filled in', (args, expected) => {
  expect(fillFormat(args)).toEqual(expected);
});

test('with no dev server, the console is watched only while the panel asks', () => {
  const [warn, info] = [spyOnConsole('warn'), spyOnConsole('info')];
  const channel = new Channel();
  const heard = [];
  channel.on(MESSAGE, (payload) => {
    heard.push(`${payload.data.name} ${previewOfPayload(payload)}`);
    console.warn('from a listener');
  });
  onTestFinished(watchConsole(channel));
  expect(console.warn).toBe(warn);

  channel.emit(WATCH_CONSOLE, true);
  channel.emit(WATCH_CONSOLE, true);
  logger.warn('once', 1);
  logger.info('100%');
  logger.debug('under the level');
  expect(console.warn).toHaveBeenCalledWith('once', 1);
  expect(info).toHaveBeenCalledWith('100%');

  channel.emit(WATCH_CONSOLE, false);
  logger.info('unheard');
  expect(console.warn).toBe(warn);
  expect(heard).toEqual(['console.warn "once", 1', 'logger.info "100%"']);
});

/** A log of one call for each word. A word in capitals is a line of the console. */
function createLog(words) {
  const log = new ActionLog();
  onTestFinished(() => log.close());
  for (const word of words)
    log.add({ ...readPayload(payloadOf([])), name: word, isMessage: /[A-Z]/.test(word) });
  return log;
}

const summarize = (rows) => rows.map(({ name, count }) => name + count).join(' ');

test('rows keep their order, and repeats join once the console is hidden', () => {
  const rows = createLog('aaWWaWb').getRows();
  expect(summarize(rows)).toBe('a2 W2 a1 W1 b1');
  expect(summarize(omitMessages(rows))).toBe('a3 b1');
});

test("the console's rows have a limit of their own, are not counted, and go with the story", () => {
  const log = createLog(['a', ...Array.from({ length: 300 }, (_, index) => `W${index}`)]);
  log.setPaused(true);
  expect([log.get().rows.length, log.get().rows[0].name, log.get().total]).toEqual([201, 'a', 1]);
  log.changeStory();
  expect(log.getAllRows()).toEqual([]);
});

test('an export keeps version 1, with nothing but actions in `actions`', () => {
  const rows = createLog('WabEc').getRows();
  const { console: lines, ...rest } = JSON.parse(exportLog(rows));
  expect(rest).toEqual(JSON.parse(exportLog(omitMessages(rows))));
  expect([rest.version, summarize(rest.actions)]).toEqual([1, 'a1 b1 c1']);
  expect(lines.map(({ name, after }) => name + after)).toEqual(['W0', 'E2']);
});

test('calls from two frames do not share a row', () => {
  const log = createLog([]);
  for (const frame of ['dark', 'dark', 'light']) log.add(readPayload({ ...payloadOf([]), frame }));
  expect(log.getRows().map(({ frame, count }) => frame + count)).toEqual(['dark2', 'light1']);
});
