import './features.js';
import { Channel } from 'storybook/internal/channels';
import { getCoreAnnotations } from 'storybook/internal/csf';
import { addons } from 'storybook/preview-api';
import { createWorkloads } from './workloads.js';

// Used, so that the bundler keeps the module.
window.annotations = getCoreAnnotations();
const channel = new Channel({});
addons.setChannel(channel);
addons.ready().then(() => {
  window.workloads = createWorkloads(channel, () =>
    document.querySelectorAll('#storybook-highlights-root > [data-highlight-dimensions]'),
  );
});
