import { Channel, decode, encode } from 'previewkit/channel';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished } from 'vitest';
import { page } from 'vitest/browser';
import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import { Manager } from '../../../addons/api/manager/manager.ts';
import { controlsAddon } from '../../../addons/controls/addon.ts';
import { ManagerProvider } from '../../../hosts/shell/manager-provider.tsx';
import { Panels } from '../../../hosts/shell/panels.tsx';
import { SHELL_CSS } from '../../../hosts/shell/shell-css.ts';
import { resetArgs } from '../../../stories/reset-args.ts';

/** Draws into a themed box, for one test. */
export function draw(element, { width = 900, colorScheme = 'light' } = {}) {
  const removeStyles = adoptStyles(document, SHELL_CSS);
  const area = document.body.appendChild(document.createElement('main'));
  area.className = 'pk-theme';
  area.style.cssText = `width: ${width}px; background: var(--pk-bg); color-scheme: ${colorScheme}`;
  const root = createRoot(area);
  root.render(<StrictMode>{element}</StrictMode>);
  onTestFinished(() => {
    root.unmount();
    area.remove();
    removeStyles();
  });
  return area;
}

/**
 * The addon's two sides, joined through the real codec. `args()` are those that the story has.
 * After `hold()`, the preview's messages wait, and each `deliver()` lets one through.
 */
export async function startControls(argTypes, initialArgs = {}, { controls, ...look } = {}) {
  let held;
  const connect = (getOther, queue = () => undefined) =>
    new Channel({
      transport: {
        setHandler() {},
        send(event) {
          const copy = decode(encode(event));
          const deliver = () => getOther().receive(copy);
          if (queue()) queue().push(deliver);
          else setTimeout(deliver);
        },
      },
    });
  const preview = connect(
    () => managerChannel,
    () => held,
  );
  const managerChannel = connect(() => preview);
  const manager = new Manager(managerChannel);
  onTestFinished(controlsAddon.setup(preview));
  onTestFinished(() => manager.close());
  await manager.load([controlsAddon]);

  let changes = {};
  const args = () => ({ ...initialArgs, ...changes });
  const change = (next) => {
    changes = next;
    preview.emit('storyArgsUpdated', { storyId: 'story', args: args() });
  };
  preview.on('updateStoryArgs', ({ updatedArgs }) => change({ ...changes, ...updatedArgs }));
  preview.on('resetStoryArgs', ({ argNames }) => change(resetArgs(changes, argNames)));
  preview.emit('storyPrepared', {
    id: 'story',
    parameters: { controls },
    argTypes,
    initialArgs,
    args: args(),
  });

  const area = draw(
    <ManagerProvider manager={manager} root={document}>
      <Panels />
    </ManagerProvider>,
    look,
  );
  await expect.poll(() => area.querySelector('.pkc')).not.toBeNull();
  return {
    area,
    api: manager.api,
    args,
    setArgs: (updatedArgs) => preview.emit('updateStoryArgs', { storyId: 'story', updatedArgs }),
    hold() {
      held = [];
    },
    async deliver(count = held.length) {
      for (const deliver of held.splice(0, count)) deliver();
      await new Promise(requestAnimationFrame);
    },
  };
}

export const field = (name) => page.getByLabelText(name, { exact: true });

export const button = (name) => page.getByRole('button', { name, exact: true });

/** The headings of the rows and groups in view. */
export const listRows = () =>
  [...document.querySelectorAll('.pkt > table > tbody > tr > th')]
    .filter((cell) => cell.checkVisibility())
    .map((cell) => cell.firstChild.textContent);
