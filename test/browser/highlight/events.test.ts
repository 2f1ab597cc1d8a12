import { REMOVE_HIGHLIGHT, RESET_HIGHLIGHT } from 'previewkit/highlight';
import { expect, test } from 'vitest';
import { spyOnConsole } from '../../support/console.ts';
import { nextPaint, readPixels } from '../../support/pixels.ts';
import { $, expectMarksOn, marks, overlay, RED, show, start } from './support.ts';

const TWO = '<div class="t" id="a"></div><div class="t" id="b"></div>';

test('a highlight is painted on its elements in the next frame', async () => {
  await start(TWO, '.t { margin: 30px }').highlight();
  expectMarksOn($('#a'), $('#b'));
  expect((await readPixels()).boundsOf(RED)).toEqual({ x: 30, y: 30, width: 100, height: 110 });
});

test('the same id replaces, remove takes one away, and reset all', async () => {
  const { channel, highlight } = await show(TWO);
  await highlight({ selectors: '#a' });
  expectMarksOn($('#a'));
  await highlight({ id: 'other', selectors: '#b' });
  channel.emit(REMOVE_HIGHLIGHT, 'test');
  await nextPaint();
  expectMarksOn($('#b'));
  channel.emit(RESET_HIGHLIGHT);
  expect(overlay()).toBeUndefined();
});

test('the higher priority wins an element, then the later', async () => {
  const { channel, highlight } = start('<div class="t"></div>');
  const winners = () => marks().map((mark) => mark.dataset.mark);
  await highlight({ id: 'high', priority: 1 });
  await highlight({ id: 'first' });
  await highlight({ id: 'second' });
  expect(winners()).toEqual(['high']);
  channel.emit(REMOVE_HIGHLIGHT, { id: 'high' });
  await nextPaint();
  expect(winners()).toEqual(['second']);
});

test('old marks are gone as soon as a story starts to load, and its own stay', async () => {
  const { channel, highlight } = await show(TWO);
  channel.emit('storyRenderPhaseChanged', { newPhase: 'loading', storyId: 'next' });
  expect(marks()).toEqual([]);
  await highlight({ selectors: '#b' });
  channel.emit('storyRenderPhaseChanged', { newPhase: 'completed', storyId: 'next' });
  await nextPaint();
  expectMarksOn($('#b'));
});

test('an invalid selector is named, and the others are drawn', async () => {
  const warn = spyOnConsole('warn');
  await show(TWO, '', { selectors: ['#a', 'p:nonsense', '#1', 'a >>>', 'a[href'] });
  expectMarksOn($('#a'));
  expect(warn).toHaveBeenCalledOnce();
  expect(warn.mock.calls[0][0]).toMatch(/^previewkit: .*"p:nonsense".*"#1".*"a >>>".*"a\[href"/);
});
