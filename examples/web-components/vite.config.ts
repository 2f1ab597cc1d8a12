import previewkit from 'previewkit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    previewkit({ addonModules: ['./log-events.ts'], parameters: { actions: { limit: 200 } } }),
  ],
});
