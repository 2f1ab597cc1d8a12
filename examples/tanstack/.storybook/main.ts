export default { framework: 'previewkit/tanstack', stories: ['../src/**/*.stories.tsx'] };
