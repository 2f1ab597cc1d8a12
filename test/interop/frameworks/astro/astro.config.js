import previewkit from 'previewkit/vite';

export default { vite: { plugins: [previewkit({ addonModules: ['../shared/log-clicks.js'] })] } };
