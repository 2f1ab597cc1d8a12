import { action } from 'previewkit/actions';
import { createBrowserChannel } from 'previewkit/channel';
import { addons } from 'previewkit/preview-api';
import { actionsAddon } from '../../../../addons/actions/addon.ts';
import { exposeWorkloads } from './workloads.js';

const channel = createBrowserChannel({ page: 'preview' });
addons.setChannel(channel);
actionsAddon.setup(channel);
exposeWorkloads(action);
