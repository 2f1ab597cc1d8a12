import { Channel } from 'previewkit/channel';
import { expect, test, vi } from 'vitest';
import { DEFAULT_ADDONS } from '../../../hosts/default-addons.ts';
import { deferAddon } from '../../../hosts/workbench/defaults/defer-addon.ts';
import { MANAGER_ADDONS } from '../../../hosts/workbench/defaults/manager-addons.ts';
import { createPreviewAddons } from '../../../hosts/workbench/defaults/preview-addons.ts';

test("the workbench's two lists say what the default addons say", async () => {
  const previewSide = ({ setup, manager, decorators = [], ...rest }) => ({
    ...rest,
    decorators: decorators.length,
  });
  expect(createPreviewAddons().map(previewSide)).toEqual(DEFAULT_ADDONS.map(previewSide));
  const managerSide = (addons) =>
    Promise.all(
      addons.map(async ({ name, shortcuts, manager }) => [
        name,
        shortcuts,
        (await manager()).default,
      ]),
    );
  expect(await managerSide(MANAGER_ADDONS)).toEqual(
    await managerSide(DEFAULT_ADDONS.filter(({ manager }) => manager)),
  );
});

test('a deferred addon loads on first need, and hears each event from then on once and in order', async () => {
  const channel = new Channel();
  const heard = [];
  const other = vi.fn();
  channel.on('add', other);
  const setup = (given) => {
    for (const type of ['add', 'reset']) given.on(type, (value) => heard.push(`${type} ${value}`));
  };
  const load = vi.fn(async () => ({ name: 'late', setup }));
  deferAddon({ name: 'late' }, { load, wakeOn: ['add'], alsoHears: ['reset'] }).setup(channel);
  channel.emit('reset', 0);
  expect(load).not.toHaveBeenCalled();
  channel.emit('add', 1);
  channel.emit('reset', 2);
  await expect.poll(() => heard).toHaveLength(2);
  channel.emit('add', 3);
  expect(heard).toEqual(['add 1', 'reset 2', 'add 3']);
  expect([load.mock.calls.length, other.mock.calls.length]).toEqual([1, 2]);
});
