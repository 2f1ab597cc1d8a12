import previewkit from 'previewkit/vite';

export default {
  plugins: [previewkit({ addonModules: ['../shared/tally.js', './missing.js'] })],
  resolve: { alias: { react: 'preact/compat', 'react-dom': 'preact/compat' } },
};
