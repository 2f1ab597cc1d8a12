import { action } from 'storybook/actions';
import { createBrowserChannel } from 'storybook/internal/channels';
import { addons } from 'storybook/preview-api';
import { exposeWorkloads } from './workloads.js';

addons.setChannel(createBrowserChannel({ page: 'preview' }));
exposeWorkloads(action);
