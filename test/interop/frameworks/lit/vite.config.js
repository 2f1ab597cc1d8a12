import previewkit from 'previewkit/vite';

export default { plugins: [previewkit({ addonModules: ['../shared/log-clicks.js'] })] };
