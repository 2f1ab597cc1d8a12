import { svelte } from '@sveltejs/vite-plugin-svelte';
import previewkit from 'previewkit/vite';

export default { plugins: [svelte(), previewkit({ addonModules: ['../shared/log-clicks.js'] })] };
