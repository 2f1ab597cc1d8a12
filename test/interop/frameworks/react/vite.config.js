import react from '@vitejs/plugin-react';
import previewkit from 'previewkit/vite';

export default { plugins: [react(), previewkit({ addonModules: ['../shared/log-clicks.js'] })] };
