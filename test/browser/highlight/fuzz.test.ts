import fc from 'fast-check';
import { HIGHLIGHT, REMOVE_HIGHLIGHT, SCROLL_INTO_VIEW } from 'previewkit/highlight';
import { expect, test } from 'vitest';
import { spyOnConsole } from '../../support/console.ts';
import { nextPaint } from '../../support/pixels.ts';
import { runs } from '../../support/runs.ts';
import { marks, show } from './support.ts';

const joined = (...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 7 }).map((a) => a.join(''));
const key = fc.constantFrom('__proto__', 'constructor', 'prototype', 'color', '--x', 'cssText', '');
const junk = fc.anything({
  key,
  maxDepth: 2,
  withBigInt: true,
  withMap: true,
  withSparseArray: true,
  withNullPrototype: true,
});
const often = (arbitrary) => fc.oneof({ arbitrary, weight: 6 }, { arbitrary: junk, weight: 1 });
const selector = often(
  fc.oneof(
    fc.constantFrom('p', 'div >>> p', '*'),
    joined(
      'p',
      ' ',
      ',',
      '>>>',
      '[',
      ']',
      '(',
      ')',
      '"',
      '\\',
      ':is(',
      '/*',
      '*/',
      '&',
      '\n',
      'url(',
    ),
  ),
);
const css = often(
  joined('@keyframes a{', 'to{', '}', 'color:red', '--x:', '"', '(', '\\', ';', 'p{'),
);
const styles = often(fc.dictionary(key, css));
const text = often(key);
const item = often(
  fc.record(
    { id: text, title: text, iconLeft: text, selectors: fc.array(selector), clickEvent: text },
    { requiredKeys: ['title'] },
  ),
);
const payload = often(
  fc.record(
    {
      id: text,
      selectors: often(fc.array(selector, { maxLength: 4 })),
      priority: often(fc.double()),
      styles,
      hoverStyles: styles,
      keyframes: css,
      menu: often(fc.array(fc.oneof(item, fc.array(item)), { maxLength: 3 })),
    },
    { requiredKeys: ['selectors'] },
  ),
);

test('no payload throws, warns twice, pollutes a prototype or disturbs another highlight', async () => {
  const [warn, error] = [spyOnConsole('warn'), spyOnConsole('error')];
  const { channel } = await show(
    '<b class="t">Text</b><p>Text</p><div><template shadowrootmode="open"><p>Text</p></template></div>',
    '',
    { priority: Infinity, id: 'kept' },
  );
  const prototypeKeys = () =>
    [Object, Array, Function].map(({ prototype }) => Reflect.ownKeys(prototype));
  const before = prototypeKeys();
  const event = fc.oneof(
    { arbitrary: fc.tuple(fc.constant(HIGHLIGHT), payload), weight: 6 },
    { arbitrary: fc.tuple(fc.constant(REMOVE_HIGHLIGHT), text), weight: 1 },
    { arbitrary: fc.tuple(fc.constant(SCROLL_INTO_VIEW), selector, junk), weight: 1 },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(event, { minLength: 8 }), async (events) => {
      for (const args of events) {
        warn.mockClear();
        channel.emit(...args);
        expect(warn.mock.calls.length).toBeLessThan(2);
      }
      channel.emit(HIGHLIGHT, { id: 'kept', selectors: '.t', priority: Infinity });
      await nextPaint();
      expect(error).not.toHaveBeenCalled();
      expect(marks().map(({ dataset }) => dataset.mark)).toContain('kept');
    }),
    { seed: 4, numRuns: runs(80), endOnFailure: true },
  );
  expect(prototypeKeys()).toEqual(before);
});

test('a getter that throws and a selector of endless depth each get one warning', async () => {
  const warn = spyOnConsole('warn');
  const { channel } = await show('<p class="t"></p>');
  channel.emit(HIGHLIGHT, {
    get selectors() {
      throw new Error('Gone');
    },
  });
  channel.emit(HIGHLIGHT, { selectors: `${':is('.repeat(50_000)}p${')'.repeat(50_000)}` });
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('Gone')],
    [expect.stringContaining('more than 32 levels of brackets')],
  ]);
});
