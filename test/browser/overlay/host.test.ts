import { expect, onTestFinished, test } from 'vitest';
import { acquireLayer } from '../../../addons/overlay/acquire-layer.ts';
import { isOwnUi } from '../../../addons/overlay/is-own-ui.ts';

const hosts = () => [...document.querySelectorAll('[data-previewkit]')];

function acquire(name) {
  const layer = acquireLayer({ name, css: 'p { color: red }' });
  onTestFinished(layer.release);
  return layer;
}

test('layers share one host, which goes with the last of them', () => {
  const [first, second] = [acquire('first'), acquire('second')];
  const sheets = second.root.adoptedStyleSheets.length;
  first.release();
  first.release();
  expect(hosts()).toEqual([second.root.host]);
  expect(second.root.adoptedStyleSheets).toHaveLength(sheets - 1);
  second.release();
  expect(hosts()).toEqual([]);
});

test('a layer covers the viewport, and counts as our own UI', () => {
  const { element } = acquire('only');
  const { clientWidth: width, clientHeight: height } = document.documentElement;
  expect(element.getBoundingClientRect().toJSON()).toMatchObject({ x: 0, y: 0, width, height });
  expect([isOwnUi(element), isOwnUi(document.body)]).toEqual([true, false]);
});

test.each(['remove', 'hidePopover'])(
  'the host comes back after the page calls %s',
  async (call) => {
    const { host } = acquire('only').root;
    host[call]();
    await expect.poll(() => host.matches(':popover-open')).toBe(true);
  },
);
