import { Channel } from 'previewkit/channel';
import { startHighlights } from '../../../../addons/highlight/start-highlights.ts';
import { createWorkloads } from './workloads.js';

const channel = new Channel();
startHighlights(channel);
window.workloads = createWorkloads(
  channel,
  () =>
    document.querySelector('[data-previewkit]')?.shadowRoot.querySelectorAll('[data-mark]') ?? [],
);
