import { createBrowserChannel } from 'previewkit/channel';
import { framePreview } from './frame-preview.js';

window.channel = createBrowserChannel({ page: 'manager', frame: framePreview() });
