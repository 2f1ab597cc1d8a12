import vue from '@vitejs/plugin-vue';
import previewkit from 'previewkit/vite';

export default { plugins: [vue(), previewkit({ addonModules: ['../shared/log-clicks.js'] })] };
