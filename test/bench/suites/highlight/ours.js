import { Channel } from 'previewkit/channel';
import { highlightAddon } from '../../../../addons/highlight/addon.ts';
import { createWorkloads } from './workloads.js';

const channel = new Channel();
highlightAddon.setup(channel);
window.workloads = createWorkloads(
  channel,
  () =>
    document.querySelector('[data-previewkit]')?.shadowRoot.querySelectorAll('[data-mark]') ?? [],
);
