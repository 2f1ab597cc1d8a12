import { sveltekit } from '@sveltejs/kit/vite';
import previewkit from 'previewkit/vite';

export default {
  plugins: [sveltekit(), previewkit({ addonModules: ['../shared/log-clicks.js'] })],
};
