import { reactRouter } from '@react-router/dev/vite';
import previewkit from 'previewkit/vite';

export default {
  plugins: [reactRouter(), previewkit({ addonModules: ['../shared/log-clicks.js'] })],
};
