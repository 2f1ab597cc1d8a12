import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Addon } from '../../addons/api/addon.ts';
import { Manager } from '../../addons/api/manager/manager.ts';
import { Channel } from '../../channel/channel.ts';
import { type ChannelLink, linkChannels } from '../../channel/transports/link-channels.ts';
import { readEvent, readMessage } from '../../channel/transports/read-message.ts';
import { writeEvent } from '../../channel/transports/write-message.ts';
import { ManagerProvider } from '../shell/manager-provider.tsx';
import type { RenderedPanel, TestPanel } from './types.ts';
import { withProjectReact } from './with-project-react.ts';

/** The manager side of a test. It starts with the first panel, and events wait for it until then. */
export class TestManager {
  private readonly channel = new Channel();
  private readonly link: ChannelLink;
  private readonly addons: Addon[];
  private readonly teardowns: (() => void)[] = [];
  private starting: Promise<Manager> | undefined;

  constructor(previewChannel: Channel, addons: Addon[]) {
    this.addons = addons;
    this.link = linkChannels(previewChannel, this.channel, (event, options) =>
      readEvent(readMessage(writeEvent(event, options))),
    );
  }

  async render(panel: TestPanel): Promise<RenderedPanel> {
    this.starting ??= this.start();
    const manager = await this.starting;
    const { entries } = manager.state.get();
    const Panel =
      typeof panel === 'string' ? entries.find(({ id }) => id === panel)?.render : panel;
    if (!Panel) {
      const known = entries.map(({ id }) => `"${id}"`).join(', ');
      throw new Error(
        `previewkit: renderPanel(): no addon added "${panel}". List its addon in \`addons\`. There are: ${known}.`,
      );
    }
    const element = document.body.appendChild(document.createElement('div'));
    const root = createRoot(element);
    this.teardowns.push(
      () => element.remove(),
      () => root.unmount(),
    );
    flushSync(() =>
      root.render(
        <ManagerProvider manager={manager} root={document}>
          <Panel active />
        </ManagerProvider>,
      ),
    );
    this.link.open();
    return { element, api: manager.api };
  }

  close(): void {
    for (const teardown of this.teardowns.splice(0).reverse()) teardown();
    this.link.close();
    this.channel.close();
  }

  private async start(): Promise<Manager> {
    const manager = new Manager(this.channel);
    this.teardowns.push(() => manager.close());
    manager.addShortcuts(this.addons);
    await manager.load(this.addons.map(withProjectReact));
    return manager;
  }
}
