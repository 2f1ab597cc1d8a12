import { mount } from 'previewkit';
import { onTestFinished } from 'vitest';
import { settle } from './support.ts';

/** Mounts the addon on this page, switched on unless the options say otherwise. */
export async function start(options = {}) {
  const all = { addons: ['measure'], panel: false, globals: { measureEnabled: true }, ...options };
  const mounted = mount(all);
  onTestFinished(mounted.unmount);
  await new Promise((resolve) => mounted.channel.once('storyRendered', resolve));
  await settle();
  return mounted;
}
