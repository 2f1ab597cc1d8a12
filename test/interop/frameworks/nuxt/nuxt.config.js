import previewkit from 'previewkit/vite';

export default {
  telemetry: false,
  devtools: { enabled: false },
  compatibilityDate: '2026-01-01',
  // Vite's root is the app folder here.
  vite: { plugins: [previewkit({ addonModules: ['../../shared/log-clicks.js'] })] },
};
