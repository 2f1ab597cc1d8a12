export default {
  stories: ['../src/*.mdx', '../src/*.stories.@(js|jsx|ts|tsx|svelte)'],
  addons: ['@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};
