import { Channel, decode, encode, STORY_PREPARED } from 'previewkit/channel';
import { addons } from 'previewkit/preview-api';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished } from 'vitest';
import { page } from 'vitest/browser';
import { actionsAddon } from '../../../addons/actions/addon.ts';
import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import { Manager } from '../../../addons/api/manager/manager.ts';
import { linkChannels } from '../../../channel/transports/link-channels.ts';
import { ManagerProvider } from '../../../hosts/shell/manager-provider.tsx';
import { Panels } from '../../../hosts/shell/panels.tsx';
import { SHELL_CSS } from '../../../hosts/shell/shell-css.ts';

export function attach(html) {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = html;
  onTestFinished(() => holder.remove());
  return holder.firstElementChild;
}

/** The addon's two sides, joined through the real codec, with the panel 900 by 400 pixels. */
export async function startActions(parameters = {}, colorScheme = 'light') {
  const channel = new Channel();
  const managerChannel = new Channel();
  const link = linkChannels(channel, managerChannel, (event) => decode(encode(event)));
  const manager = new Manager(managerChannel);
  addons.setChannel(channel);
  const stopPreview = actionsAddon.setup(channel);
  await manager.load([actionsAddon]);
  link.open();
  channel.emit(STORY_PREPARED, { id: 'story', parameters: { actions: parameters } });

  const removeStyles = adoptStyles(document, SHELL_CSS);
  const area = attach('<main class="pk-theme"></main>');
  area.style.cssText = `display: grid; width: 900px; height: 400px; background: var(--pk-bg); color-scheme: ${colorScheme}`;
  const root = createRoot(area);
  root.render(
    <StrictMode>
      <ManagerProvider manager={manager} root={document}>
        <Panels />
      </ManagerProvider>
    </StrictMode>,
  );
  onTestFinished(() => {
    root.unmount();
    manager.close();
    stopPreview();
    link.close();
    removeStyles();
    addons.setChannel(undefined);
  });
  await expect.element(page.getByRole('region', { name: 'Actions' })).toBeVisible();
  return { channel, area };
}

const textOf = (item) => item.querySelector('.pka-content').textContent;

export const getTree = () => document.querySelector('[role=tree]');

/** The text of each line that is rendered. */
export const getLines = () => [...document.querySelectorAll('[role=treeitem]')].map(textOf);

export function getLinesInView() {
  const { top, bottom } = getTree().getBoundingClientRect();
  return [...document.querySelectorAll('[role=treeitem]')]
    .filter((item) => {
      const box = item.getBoundingClientRect();
      return box.top >= top - 1 && box.bottom <= bottom + 1;
    })
    .map(textOf);
}

export const getActiveLine = () =>
  textOf(document.getElementById(getTree().getAttribute('aria-activedescendant')));

export const getTab = () => document.querySelector('[role=tab]').textContent;

export const line = (name) => page.getByRole('treeitem', { name });

export const button = (name) => page.getByRole('button', { name });

export const expectLines = (lines) => expect.poll(getLines).toEqual(lines);
