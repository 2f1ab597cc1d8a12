export default {
  stories: ['../src/*.stories.jsx'],
  framework: '@storybook/react-vite',
  // Only in development does Storybook wait for React's effects before `play`.
  features: { experimentalTestSyntax: true, developmentModeForBuild: true },
  core: { disableTelemetry: true },
};
