import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { action, PANEL_ID } from 'previewkit/actions';
import { Channel } from 'previewkit/channel';
import { expect, onTestFinished, test } from 'vitest';
import { actionsAddon } from '../../../addons/actions/addon.ts';
import { Manager } from '../../../addons/api/manager/manager.ts';
import { ManagerProvider } from '../../../hosts/shell/manager-provider.tsx';
import { Panels } from '../../../hosts/shell/panels.tsx';
import { recordPayloads } from './log-calls.ts';

test('the log collects before the panel is mounted, and the panel works with no layout', async () => {
  const channel = new Channel();
  recordPayloads(channel);
  const manager = new Manager(channel);
  onTestFinished(() => {
    cleanup();
    manager.close();
  });
  await manager.load([actionsAddon]);
  for (let qty = 0; qty < 30; qty++) action('added')({ qty });
  await expect.poll(() => manager.state.get().badges.get(PANEL_ID)).toBe(30);

  render(
    <ManagerProvider manager={manager} root={document}>
      <Panels />
    </ManagerProvider>,
  );
  fireEvent.click(screen.getAllByRole('treeitem')[0]);
  expect(screen.getAllByRole('treeitem')).toHaveLength(31);
  expect(screen.getAllByRole('treeitem')[1].textContent).toContain('qty: 0');
});

test("the manager's teardown leaves no listener", async () => {
  const channel = new Channel();
  const manager = new Manager(channel);
  await manager.load([actionsAddon]);
  const stop = actionsAddon.setup(channel);
  manager.close();
  stop();
  expect(channel.eventNames()).toEqual([]);
});
