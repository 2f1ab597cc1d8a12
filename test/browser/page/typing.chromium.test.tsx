import { mount } from 'previewkit';
import { createRef } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { Manager } from '../../../addons/api/manager/manager.ts';
import { Channel } from '../../../channel/channel.ts';
import { computeFilter } from '../../../hosts/workbench/manager/filter/compute-filter.ts';
import { Navigation } from '../../../hosts/workbench/manager/navigation.ts';
import { Sidebar } from '../../../hosts/workbench/manager/sidebar.tsx';
import { listenForKeys } from '../../../stories/listen-for-keys.ts';

function add(html) {
  const parent = document.body.appendChild(document.createElement('div'));
  parent.innerHTML = html;
  onTestFinished(() => parent.remove());
  return parent.firstElementChild;
}

function watchShortcuts() {
  const keys = [];
  onTestFinished(listenForKeys(({ key }) => keys.push(key)));
  return keys;
}

/** Safari sends the key that ends an input method's text after `compositionend`, with this code. */
async function endTextAsSafari(key) {
  const press = { key, code: key, windowsVirtualKeyCode: 229 };
  await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...press });
  await cdp().send('Input.dispatchKeyEvent', { type: 'keyUp', ...press });
}

test.each([
  ['<x-field></x-field>', '<input>', false],
  ['<div></div>', '<textarea></textarea>', false],
  ['<x-field tabindex="0"></x-field>', '<input>', true],
  ['<x-field tabindex="-1"></x-field>', '<p contenteditable></p>', false],
])('%s with a closed shadow root of %s gets all of "ma/b"', async (host, html, delegatesFocus) => {
  const keys = watchShortcuts();
  const root = add(host).attachShadow({ mode: 'closed', delegatesFocus });
  root.innerHTML = html;
  root.firstChild.focus();
  await userEvent.keyboard('ma/b');
  expect([root.firstChild.value ?? root.textContent, keys]).toEqual(['ma/b', []]);
});

test('an editor with an EditContext, and a list that takes letters, keep their keys', async () => {
  const keys = watchShortcuts();
  const editor = add('<canvas></canvas>');
  editor.editContext = new EditContext();
  const option = add('<ul role="listbox"><li role="option" tabindex="0">a</li></ul>').firstChild;
  for (const field of [editor, option]) {
    field.focus();
    await userEvent.keyboard('m');
  }
  expect([editor.editContext.text, keys]).toEqual(['m', []]);
});

test('shortcuts work on what has the focus itself and takes no text', async () => {
  const keys = watchShortcuts();
  for (const html of ['<x-card tabindex="0">a</x-card>', '<div tabindex="-1">b</div>']) {
    await userEvent.click(add(html));
    await userEvent.keyboard('m');
  }
  add('<div style="height:20px;overflow:auto"><p style="height:90px"></p></div>').focus();
  await userEvent.keyboard('m');
  expect(keys).toEqual(['m', 'm', 'm']);
});

test("Enter and Escape that end an input method's text do no more in the story search", async () => {
  const [onSelect, heardAround] = [vi.fn(), vi.fn()];
  const filter = computeFilter([
    { id: 'a--lamp', type: 'story', title: 'A', name: 'Lamp', tags: ['dev'] },
  ]);
  const navigation = new Navigation(new Manager(new Channel()), { entries: new Map() });
  const root = createRoot(add('<div></div>'));
  onTestFinished(() => root.unmount());
  root.render(
    <nav onKeyDown={heardAround}>
      <Sidebar {...{ navigation, filter, onSelect }} problems={[]} searchField={createRef()} />
    </nav>,
  );
  const search = page.getByRole('searchbox');
  await search.fill('lamp');
  heardAround.mockClear();
  await endTextAsSafari('Enter');
  await endTextAsSafari('Escape');
  expect([search.element().value, onSelect.mock.calls, heardAround.mock.calls]).toEqual([
    'lamp',
    [],
    [],
  ]);
  await userEvent.keyboard('{Enter}');
  expect(onSelect).toHaveBeenCalledOnce();
});

test('nor in the filter of actions', async () => {
  onTestFinished(mount().unmount);
  const filter = page.getByPlaceholder(/Filter/);
  await filter.fill('lamp');
  await endTextAsSafari('Escape');
  expect(filter.element().value).toBe('lamp');
  await userEvent.keyboard('{Escape}');
  expect(filter.element().value).toBe('');
});
