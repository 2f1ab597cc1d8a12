import fc from 'fast-check';
import { deprecate, logger, once, pretty } from 'previewkit/logger';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { spyOnConsole } from '../../support/console.ts';
import { runs } from '../../support/runs.ts';

const METHODS = ['trace', 'debug', 'info', 'warn', 'error', 'log'];

afterEach(() => {
  vi.unstubAllGlobals();
  once.clear();
});

test.each([
  ['trace', 'trace debug info warn error log'],
  ['debug', 'debug info warn error log'],
  ['info', 'info warn error log'],
  ['warn', 'warn error log'],
  ['ERROR', 'error log'],
  ['silent', ''],
  [undefined, 'info warn error log'],
  ['log', 'info warn error log'],
  ['constructor', 'info warn error log'],
])('LOGLEVEL %s prints "%s"', (level, expected) => {
  const printed = [];
  for (const method of METHODS)
    spyOnConsole(method).mockImplementation((text) => printed.push(text));
  vi.stubGlobal('LOGLEVEL', level);
  for (const method of METHODS) logger[method](method);
  expect(printed.join(' ')).toBe(expected);
});

test('a missing console method is passed over', () => {
  const error = vi.fn();
  vi.stubGlobal('console', { error });
  logger.warn('lost');
  logger.error('kept', 1);
  expect(error.mock.calls).toEqual([['kept', 1]]);
});

describe('once', () => {
  test('prints one time for each first argument, until cleared', () => {
    const warn = spyOnConsole('warn');
    once.warn('a', 1);
    once('warn')('a', 2);
    deprecate('a');
    deprecate('b');
    once.clear();
    once.warn('a', 3);
    expect(warn.mock.calls).toEqual([['a', 1], ['b'], ['a', 3]]);
  });

  test('keeps a message that the level hid', () => {
    const debug = spyOnConsole('debug');
    once.debug('a');
    vi.stubGlobal('LOGLEVEL', 'debug');
    once.debug('a');
    expect(debug).toHaveBeenCalledOnce();
  });
});

describe('pretty', () => {
  test.each([
    [
      ['<span style="color: red">a</span> b', 7],
      ['%ca%c b', 'color: red', '', 7],
    ],
    [[`<span style='font: "A"'>a</span>`], ['%ca%c', 'font: "A"', '']],
    [['<span style="a">1<span style="b">2</span>3</span>'], ['%c1%c2%c3%c', 'a', 'a;b', 'a', '']],
    [['<span style="a">open'], ['<span style="a">open']],
    [['shut</span>'], ['shut</span>']],
    [['<b>a</b>'], ['<b>a</b>']],
    [
      [{ a: 1 }, 'b'],
      [{ a: 1 }, 'b'],
    ],
    [
      ['%s is <span style="a">%d</span>%%', 'x', 1, 'more'],
      ['%s is %c%d%c%%', 'x', 'a', 1, '', 'more'],
    ],
    [['<span style="a">100%</span>'], ['%c100%%%c', 'a', '']],
    [['<span style="a">%s</span>'], ['%c%%s%c', 'a', '']],
  ])('%j prints %j', (args, expected) => {
    const info = spyOnConsole('info');
    pretty.info(...args);
    pretty('info')(...args);
    expect(info.mock.calls).toEqual([expected, expected]);
  });

  test('any markup prints once, as itself or with one style for each %c', () => {
    const info = spyOnConsole('info');
    const piece = fc.constantFrom(
      '<span style="a">',
      "<span style='b'>",
      '</span>',
      '<span',
      '"',
      '>',
      'x',
      ' ',
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        info.mockClear();
        pretty.info(pieces.join(''));
        const [[format, ...styles]] = info.mock.calls;
        expect(styles).toHaveLength(format.split('%c').length - 1);
        expect(styles.length ? styles.at(-1) : format).toBe(styles.length ? '' : pieces.join(''));
      }),
      { seed: 1, numRuns: runs(500) },
    );
  });

  test('a long run of unfinished tags is printed as it is', () => {
    const info = spyOnConsole('info');
    const markup = '<span style="'.repeat(200_000);
    pretty.info(markup);
    expect(info.mock.calls[0][0] === markup).toBe(true);
  });
});
