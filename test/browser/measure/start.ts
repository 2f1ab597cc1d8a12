import { mount } from 'previewkit';
import { Channel } from 'previewkit/channel';
import { onTestFinished, vi } from 'vitest';
import { settle } from './support.ts';

/** Mounts the addon on this page, switched on unless the options say otherwise. */
export async function start(options = {}) {
  const all = { addons: ['measure'], panel: false, globals: { measureEnabled: true }, ...options };
  const mounted = mount({ channel: new Channel(), ...all });
  onTestFinished(mounted.unmount);
  await vi.waitUntil(() => mounted.channel.last('storyRendered'), { timeout: 10_000, interval: 5 });
  await settle();
  return mounted;
}
