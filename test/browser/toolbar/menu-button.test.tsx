import { cleanup, render } from '@testing-library/react';
import { Channel } from 'previewkit/channel';
import { MenuButton } from 'previewkit/manager-api';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Manager } from '../../../addons/api/manager/manager.ts';
import { ManagerProvider } from '../../../hosts/shell/manager-provider.tsx';
import { listenForKeys } from '../../../stories/listen-for-keys.ts';

afterEach(cleanup);

function setUp(fixed = false) {
  const chosen: string[] = [];
  const manager = new Manager(new Channel());
  onTestFinished(() => manager.close());
  const items = ['Apple', 'Mango', 'Melon', 'Red grape', '<b>Red</b>'].map((title) => ({
    title,
    checked: title === 'Mango',
    onSelect: () => chosen.push(title),
  }));
  const view = render(
    <ManagerProvider manager={manager} root={document}>
      <input aria-label="before" />
      <MenuButton label="Fruit" value="Mango" items={items} fixed={fixed} />
      <input aria-label="after" />
    </ManagerProvider>,
  );
  view.getByRole('button').focus();
  const press = async (keys: string) => {
    await userEvent.keyboard(keys);
    const focused = document.activeElement;
    return focused.getAttribute('aria-label') ?? focused.textContent.trim();
  };
  return { ...view, chosen, press };
}

test('opens on the choice in force, and moves with the arrows, Home and End', async () => {
  const { press, chosen, queryByRole } = setUp();
  const visited = [];
  for (const key of ['ArrowDown', 'ArrowUp', 'ArrowUp', 'ArrowDown', 'End', 'Home', 'Enter'])
    visited.push(await press(`{${key}}`));
  expect(visited).toEqual([
    'Mango',
    'Apple',
    '<b>Red</b>',
    'Apple',
    '<b>Red</b>',
    'Apple',
    'Fruit: Mango',
  ]);
  expect([chosen, queryByRole('menu')]).toEqual([['Apple'], null]);
});

test('typing finds a title, and fires no shortcut', async () => {
  const { press } = setUp();
  await press('{Enter}');
  const onShortcut = vi.fn();
  onTestFinished(listenForKeys(onShortcut));
  expect([await press('m'), await press('m')]).toEqual(['Melon', 'Mango']);
  expect(onShortcut).not.toHaveBeenCalled();
});

test('Escape, Tab, a second click and a click elsewhere close it with no choice', async () => {
  const { press, chosen, queryByRole, getByRole, getByLabelText } = setUp();
  expect(await press('{Enter}{Escape}')).toBe('Fruit: Mango');
  expect(await press('{Enter}{Tab}')).toBe('after');
  for (const target of [getByRole('button'), getByLabelText('before')]) {
    await userEvent.click(getByRole('button'));
    expect(queryByRole('menu')).not.toBeNull();
    await userEvent.click(target);
    expect(queryByRole('menu')).toBeNull();
  }
  expect(chosen).toEqual([]);
});

test('a menu that the story has fixed can be read, and takes no choice', async () => {
  const { press, chosen, getByRole } = setUp(true);
  expect(await press('{Enter}{ArrowDown}{Enter}')).toBe('Melon');
  expect([chosen, getByRole('menu').ariaLabel]).toEqual([[], 'Fruit (set by this story)']);
});
