import { svelte } from '@sveltejs/vite-plugin-svelte';
import previewkit from 'previewkit/vite';

export default { plugins: [previewkit({ addonModules: ['../shared/log-clicks.js'] }), svelte()] };
