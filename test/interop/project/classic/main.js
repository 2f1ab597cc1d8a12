export default {
  framework: '@storybook/react-vite',
  stories: ['../shop.stories.jsx'],
  addons: ['@storybook/addon-a11y', 'previewkit/storybook'],
  features: { actions: false, highlight: false, measure: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};
