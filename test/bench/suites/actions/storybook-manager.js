import { createBrowserChannel } from 'storybook/internal/channels';
import { framePreview } from './frame-preview.js';

window.channel = createBrowserChannel({ page: 'manager' });
framePreview();
