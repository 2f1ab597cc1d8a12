import { render } from '@testing-library/react';
import axe from 'axe-core';
import { mount } from 'previewkit';
import { action } from 'previewkit/actions';
import { Channel } from 'previewkit/channel';
import { HIGHLIGHT, REMOVE_HIGHLIGHT } from 'previewkit/highlight';
import * as manager from 'previewkit/manager-api';
import { addons, useEffect, useParameter } from 'previewkit/preview-api';
import { memo, StrictMode, useEffect as useReactEffect } from 'react';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import { spyOnConsole } from '../../support/console.ts';

beforeEach(() => localStorage.clear());

const docks = () => document.querySelectorAll('previewkit-dock');
const inDock = (selector) => docks()[0]?.shadowRoot.querySelector(selector);
const tabNames = () =>
  page
    .getByRole('tab')
    .elements()
    .map((tab) => tab.textContent);
const markIds = () =>
  [
    ...(document.querySelector('previewkit-overlay')?.shadowRoot.querySelectorAll('[data-mark]') ??
      []),
  ].map((mark) => mark.dataset.mark);
const dockHeight = () => inDock('.pk-dock').getBoundingClientRect().height;
const isMeasuring = (channel) =>
  expect.poll(() => !!channel.last('globalsUpdated')[0].globals.measureEnabled);

function start(options) {
  const mounted = mount(options);
  onTestFinished(mounted.unmount);
  return mounted;
}

async function startDocked(options) {
  const mounted = start(options);
  await expect.poll(() => inDock('.pk-dock')).toBeTruthy();
  return mounted;
}

const withPanel = (name, render, type = 'panel') => ({
  name,
  manager: async () => ({ default: () => manager.addons.add(name, { type, title: name, render }) }),
});

test('actions and highlights from before the mount, and before the dock has loaded, are kept', async () => {
  action('before')();
  addons.getChannel().emit(HIGHLIGHT, { id: 'early', selectors: ['html'] });
  start();
  action('after')();
  await expect.poll(() => inDock('[aria-label=Actions]')?.textContent).toMatch(/before.*after/);
  await expect
    .poll(() =>
      document.querySelector('previewkit-overlay').shadowRoot.querySelector('[data-mark=early]'),
    )
    .toBeTruthy();
});

describe('the dock', () => {
  test('resizes by keyboard and pointer, collapses to a count, and remembers both', async () => {
    const first = await startDocked();
    expect(dockHeight()).toBe(240);
    inDock('[role=separator]').focus();
    await userEvent.keyboard('{ArrowUp}');
    expect(dockHeight()).toBe(264);
    await userEvent.dragAndDrop(inDock('[role=separator]'), inDock('[role=tab]'), { force: true });
    const dragged = dockHeight();
    expect(dragged).toBeLessThan(255);

    await page.getByRole('button', { name: 'Collapse the dock' }).click();
    action('a')();
    action('b')();
    await expect.poll(() => inDock(':focus')?.textContent).toBe('previewkit 2');
    expect(JSON.parse(localStorage.getItem('previewkit.dock'))).toEqual({
      version: 1,
      open: false,
      side: 'bottom',
      height: dragged,
      width: 420,
    });

    first.unmount();
    await startDocked();
    expect(dockHeight()).toBe(0);
    await page.getByRole('button', { name: 'previewkit' }).click();
    expect(dockHeight()).toBe(dragged);
  });

  test.each([
    ['{', 240],
    ['null', 240],
    ['{"version":1,"open":"no","height":-4}', 240],
    ['{"version":2,"open":false,"height":300}', 240],
    ['{"version":1,"open":true,"height":300}', 300],
    ['{"version":1,"height":1e9}', 652],
  ])('with %s stored is open and %i px high', async (stored, height) => {
    localStorage.setItem('previewkit.dock', stored);
    await startDocked();
    expect(dockHeight()).toBe(height);
  });

  test('works when storage is blocked', async () => {
    const blocked = vi.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
      throw new DOMException('denied', 'SecurityError');
    });
    onTestFinished(() => blocked.mockRestore());
    await startDocked();
    await page.getByRole('button', { name: 'Collapse the dock' }).click();
    expect(dockHeight()).toBe(0);
  });

  test("is isolated from the page's CSS both ways", async () => {
    const button = document.body.appendChild(
      Object.assign(document.createElement('button'), { className: 'pk-theme pk-button' }),
    );
    onTestFinished(() => button.remove());
    const read = (element) => {
      const style = getComputedStyle(element);
      return JSON.stringify([
        element.getBoundingClientRect(),
        [...style].map((name) => style.getPropertyValue(name)),
      ]);
    };
    const before = [read(button), document.documentElement.scrollHeight];
    await startDocked();
    expect([read(button), document.documentElement.scrollHeight]).toEqual(before);

    const tab = read(inDock('[role=tab]'));
    const hostile = `* { color: red !important; font: 40px serif !important; letter-spacing: 9px !important; direction: rtl !important; }
      html > * { display: none !important; transform: scale(2) !important; --pk-text: red !important; }`;
    onTestFinished(adoptStyles(document, hostile));
    expect(read(inDock('[role=tab]'))).toBe(tab);
  });

  test("keeps its keys and clicks from the page's listeners, but not shortcuts", async () => {
    const heard = vi.fn();
    for (const type of ['keydown', 'keypress', 'beforeinput', 'focusin', 'pointerup', 'click']) {
      document.addEventListener(type, heard);
      onTestFinished(() => document.removeEventListener(type, heard));
    }
    const { channel } = await startDocked();
    await page.getByPlaceholder(/Filter/).click();
    await userEvent.keyboard('mm/m');
    await page.getByRole('tab').click();
    await userEvent.keyboard('m');
    await isMeasuring(channel).toBe(true);
    expect(heard).not.toHaveBeenCalled();
  });

  test('lets a drag that began on the page end over it', async () => {
    const heard = vi.fn();
    document.addEventListener('pointerup', heard);
    onTestFinished(() => document.removeEventListener('pointerup', heard));
    await startDocked();
    await page.getByRole('tab').click();
    await userEvent.dragAndDrop(document.documentElement, inDock('[role=tab]'), {
      sourcePosition: { x: 2, y: 2 },
      force: true,
    });
    expect(heard).toHaveBeenCalledOnce();
  });

  test('takes a title that is text, an element or a component', async () => {
    const titles = ['text', <b key="b">element</b>, () => 'function', memo(() => 'memo')];
    const setup = () =>
      titles.map((title, id) => manager.addons.addPanel(`${id}`, { title, render: () => null }));
    await startDocked({ addons: [{ name: 'titles', manager: async () => ({ default: setup }) }] });
    expect(tabNames()).toEqual(['text', 'element', 'function', 'memo']);
  });

  test.each(['light', 'dark'])('has no axe findings in %s, open or collapsed', async (theme) => {
    await startDocked({ theme });
    action('a')({ b: 1 });
    await expect.poll(tabNames).toEqual(['Actions 1']);
    expect((await axe.run(docks()[0])).violations).toEqual([]);
    await page.getByRole('button', { name: 'Collapse the dock' }).click();
    expect((await axe.run(docks()[0])).violations).toEqual([]);
  });

  test('has tabs that work by keyboard, and follow `paramKey`', async () => {
    await startDocked({
      addons: [withPanel('a', () => 'A'), 'actions', withPanel('b', () => 'B')],
      parameters: { actions: { disable: true } },
    });
    expect(tabNames()).toEqual(['a', 'b']);
    inDock('[role=tab]').focus();
    await userEvent.keyboard('{ArrowLeft}');
    expect([
      inDock(':focus').textContent,
      page.getByRole('tabpanel').element().textContent,
    ]).toEqual(['b', 'B']);
  });

  test('shows the error of a panel or tool that throws, and the rest works', async () => {
    spyOnConsole('error');
    let broken = true;
    const Fragile = () => {
      if (broken) throw new Error('<b>bad</b> state');
      return 'mended';
    };
    const unloadable = { name: 'unloadable', manager: () => Promise.reject(new Error('gone')) };
    await startDocked({
      addons: [
        withPanel('fragile', Fragile),
        withPanel('tool', Fragile, 'tool'),
        unloadable,
        'actions',
      ],
    });
    const alerts = page
      .getByRole('alert')
      .elements()
      .map((each) => each.textContent);
    expect(alerts).toEqual([
      'tool: Error: <b>bad</b> state',
      expect.stringMatching(/“fragile” threw.*<b>bad<\/b> state/),
    ]);
    action('a')();
    await expect.poll(tabNames).toEqual(['fragile', 'Actions 1']);
    broken = false;
    await page.getByRole('button', { name: 'Try again' }).click();
    expect(page.getByRole('tabpanel').element().textContent).toBe('mended');
  });
});

describe('options', () => {
  test('`addons` and FEATURES choose what runs, and an unknown name is reported', async () => {
    const warn = spyOnConsole('warn');
    vi.stubGlobal('FEATURES', { actions: false });
    onTestFinished(() => vi.unstubAllGlobals());
    await startDocked({ addons: ['actions', 'measur', withPanel('mine', () => null)] });
    expect([tabNames(), inDock('[aria-label=Measure]')]).toEqual([['mine'], null]);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"measur" is no addon.*"measure"/)]]);
  });

  test("a third party's setup and decorator run with the parameters, and are cleaned up", () => {
    const log = [];
    const decorator = (storyFn) => {
      const value = useParameter('mine');
      useEffect(() => {
        log.push(value);
        return () => log.push('cleanup');
      }, []);
      return storyFn();
    };
    const addon = {
      name: 'mine',
      decorators: [decorator],
      setup: () => () => log.push('teardown'),
    };
    start({ addons: [addon], parameters: { mine: 'given' }, panel: false }).unmount();
    expect(log).toEqual(['given', 'cleanup', 'teardown']);
  });

  test('`shortcuts` rebinds a key, also without a panel', async () => {
    const { channel } = start({ panel: false, shortcuts: { measure: 'alt+k' } });
    await userEvent.keyboard('mk{Alt>}k{/Alt}');
    await isMeasuring(channel).toBe(true);
    expect(docks()).toHaveLength(0);
  });

  test('a given channel is installed, and is left open', () => {
    const channel = new Channel();
    const listener = vi.fn();
    channel.on('a', listener);
    const mounted = start({ channel });
    expect([mounted.channel, addons.getChannel()].every((each) => each === channel)).toBe(true);
    mounted.unmount();
    expect([channel.eventNames(), channel.hasTransport, Object.hasOwn(channel, 'emit')]).toEqual([
      ['a'],
      false,
      false,
    ]);
    expect(() => mount({ channel: {} })).toThrow('`channel` must be a Channel');
  });
});

describe('several mounts', () => {
  test('share one dock and one log until the last is taken back', async () => {
    const first = await startDocked();
    action('a')();
    const second = start();
    first.unmount();
    first.unmount();
    action('b')();
    await expect.poll(tabNames).toEqual(['Actions 2']);
    expect([docks().length, second.channel === first.channel]).toEqual([1, true]);
    second.unmount();
    expect(docks()).toHaveLength(0);
  });

  test('the latest decides the options, and listeners outlive the change', async () => {
    const listener = vi.fn();
    (await startDocked()).channel.once('a', listener);
    const second = start({ addons: [withPanel('new', () => null)] });
    await expect.poll(tabNames).toEqual(['new']);
    second.unmount();
    await expect.poll(tabNames).toEqual(['Actions']);
    addons.getChannel().emit('a');
    expect(listener).toHaveBeenCalledOnce();
  });

  test('under StrictMode keep an action and a highlight from module level', async () => {
    action('early')();
    addons.getChannel().emit(HIGHLIGHT, { id: 'early', selectors: ['html'] });
    function App() {
      useReactEffect(() => mount().unmount, []);
      return null;
    }
    onTestFinished(render(<App />, { wrapper: StrictMode }).unmount);
    await expect.poll(tabNames).toEqual(['Actions 1']);
    await expect.poll(markIds).toEqual(['early']);
  });

  const remount = (first) => {
    first.unmount();
    start();
  };
  test.each([
    ['a mount with other options', () => start({ theme: 'dark' })],
    ['a remount', remount],
  ])('keep rows, highlights and measuring through %s', async (_, restart) => {
    const first = await startDocked();
    action('shown')();
    await expect.poll(tabNames).toEqual(['Actions 1']);
    for (const id of ['kept', 'removed'])
      first.channel.emit(HIGHLIGHT, { id, selectors: ['html'] });
    first.channel.emit(REMOVE_HIGHLIGHT, 'removed');
    await userEvent.keyboard('m');
    action('on its way')();
    restart(first);
    await expect.poll(tabNames).toEqual(['Actions 2']);
    expect(inDock('[aria-label=Actions]').textContent).toMatch(/shown.*on its way/);
    await expect.poll(markIds).toEqual(['kept']);
    await isMeasuring(first.channel).toBe(true);
  });

  test("keep an addon's state and its selected tab", async () => {
    function Counter() {
      const [count, setCount] = manager.useAddonState('counter', 0);
      return (
        <button type="button" onClick={() => setCount(count + 1)}>
          Count {count}
        </button>
      );
    }
    const setup = () => manager.addons.addPanel('counter', { title: 'Counter', render: Counter });
    const both = ['actions', { name: 'counter', manager: async () => ({ default: setup }) }];
    await startDocked({ addons: both });
    await page.getByRole('tab', { name: 'Counter' }).click();
    await page.getByRole('button', { name: 'Count 0' }).click();
    start({ addons: both, theme: 'dark' });
    await expect.element(page.getByRole('button', { name: 'Count 1' })).toBeVisible();
  });

  test('a global that is given a new value beats what was chosen before', async () => {
    const { channel } = start({ panel: false });
    await userEvent.keyboard('m');
    await isMeasuring(channel).toBe(true);
    start({ panel: false, globals: { measureEnabled: false } });
    await isMeasuring(channel).toBe(false);
  });

  test('a later mount starts afresh', async () => {
    const first = await startDocked();
    action('old')();
    first.channel.emit(HIGHLIGHT, { id: 'old', selectors: ['html'] });
    await expect.poll(tabNames).toEqual(['Actions 1']);
    first.unmount();
    await Promise.resolve();
    await startDocked();
    expect([tabNames(), markIds()]).toEqual([['Actions'], []]);
  });

  test('unmount leaves no node, style, listener or channel, even before the dock has loaded', async () => {
    const read = () => [
      document.documentElement.outerHTML,
      document.adoptedStyleSheets.length,
      addons.hasChannel(),
    ];
    const before = read();
    mount().unmount();
    const { channel, unmount } = await startDocked({ globals: { measureEnabled: true } });
    channel.emit(HIGHLIGHT, { selectors: ['body'] });
    await expect.poll(() => document.querySelector('previewkit-overlay')).toBeTruthy();
    unmount();
    expect([read(), channel.eventNames()]).toEqual([before, []]);
  });
});
