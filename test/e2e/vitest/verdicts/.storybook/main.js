export default {
  stories: ['../src/*.stories.jsx'],
  staticDirs: ['../public'],
  framework: '@storybook/react-vite',
  core: { disableTelemetry: true },
};
