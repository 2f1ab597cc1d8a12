import { RESET_HIGHLIGHT, SCROLL_INTO_VIEW } from 'previewkit/highlight';
import { expect, onTestFinished, test, vi } from 'vitest';
import { nextPaint } from '../../support/pixels.ts';
import { $, clickOn, frames, menu, show, start } from './support.ts';

const PAGE = `<div class="t"></div><div class="t" style="rotate: 9deg"></div><div class="t" hidden></div>
  <div style="overflow: auto; height: 50.5px">${'<div class="t"></div>'.repeat(80)}</div>
  <div><template shadowrootmode="open"><p class="t">Text</p></template></div><div id="spinner">o</div>`;

function spy(target, name) {
  const mock = vi.spyOn(target, name);
  onTestFinished(() => mock.mockRestore());
  return mock;
}

/** Long enough for each of the watcher's timers to have run. */
const outlastTimers = () => new Promise((resolve) => setTimeout(resolve, 450));

test.each([
  ['nothing changes', ''],
  ['something else spins', '#spinner { animation: spin 1s infinite }'],
  ['only a colour changes', '.t { animation: tint 1s infinite }'],
])('no frame is requested and no box is read while %s', async (_, css) => {
  await show(
    PAGE,
    `@keyframes spin { to { rotate: 1turn } } @keyframes tint { to { color: red } } ${css}`,
    { menu: [] },
  );
  await clickOn($('.t'));
  await frames(4);
  const requests = spy(window, 'requestAnimationFrame');
  const reads = spy(Element.prototype, 'getBoundingClientRect');
  await outlastTimers();
  expect(requests).not.toHaveBeenCalled();
  expect(reads).not.toHaveBeenCalled();
});

test.each([
  'html { zoom: 1.3 }',
  'body { rotate: 33deg; perspective: 400px } .t { rotate: y 30deg }',
  'html { direction: rtl; overflow: scroll } body { columns: 3; height: 90px }',
  '.t { display: inline } body { width: 40px; clip-path: circle(40%) }',
  '.t { display: contents }',
  'svg { position: fixed; left: -12px; overflow: visible }',
])('the addon comes to rest under %s', async (css) => {
  const shapes = `<svg><rect class="t" style="width: 9px" stroke="red" stroke-width="30"/></svg>
    <span class="t">Some words <b class="t"></b> to wrap</span>`;
  await show(shapes + PAGE, css);
  const requests = spy(window, 'requestAnimationFrame');
  await outlastTimers();
  expect(requests).not.toHaveBeenCalled();
});

test('many changes in one frame cost one pass', async () => {
  const { highlight } = await show('<div class="t" style="translate: 0 -99px"></div>');
  const reads = spy($('.t'), 'getBoundingClientRect');
  for (let count = 0; count < 20; count++) {
    highlight({ id: `${count}` });
    $('.t').title = count;
    await Promise.resolve();
  }
  await frames(3);
  expect(reads).toHaveBeenCalledOnce();
});

test('after a reset no node, observer, listener, timer or style is left', async () => {
  const { channel, highlight } = start(PAGE);
  await clickOn($('.t'));
  const before = [document.documentElement.outerHTML, document.adoptedStyleSheets.length];
  const added = spy(EventTarget.prototype, 'addEventListener');
  const removed = spy(EventTarget.prototype, 'removeEventListener');
  const observers = [MutationObserver, ResizeObserver, IntersectionObserver].map(
    ({ prototype }) => ({
      observe: spy(prototype, 'observe'),
      disconnect: spy(prototype, 'disconnect'),
    }),
  );
  await highlight({ menu: [], keyframes: '@keyframes a {}' });
  channel.emit(SCROLL_INTO_VIEW, '.t');
  await clickOn($('.t'));
  expect(menu()).not.toBeNull();
  await outlastTimers();
  channel.emit(RESET_HIGHLIGHT);

  expect([document.documentElement.outerHTML, document.adoptedStyleSheets.length]).toEqual(before);
  const listed = ({ mock }) =>
    mock.calls.map(([type, listener], index) => ({ target: mock.contexts[index], type, listener }));
  const left = listed(added).filter(
    (a) =>
      a.target.isConnected !== false &&
      !listed(removed).some(
        (r) => r.target === a.target && r.type === a.type && r.listener === a.listener,
      ),
  );
  expect(left).toEqual([]);
  for (const { observe, disconnect } of observers) {
    const lastUse = ({ mock }, observer) =>
      mock.invocationCallOrder[mock.contexts.lastIndexOf(observer)];
    expect(observe).toHaveBeenCalled();
    for (const each of observe.mock.contexts) {
      expect(lastUse(disconnect, each)).toBeGreaterThan(lastUse(observe, each));
    }
  }
  await nextPaint();
  const searches = spy(document, 'querySelectorAll');
  const requests = spy(window, 'requestAnimationFrame');
  $('.t').remove();
  await outlastTimers();
  expect([searches.mock.calls, requests.mock.calls]).toEqual([[], []]);
});
