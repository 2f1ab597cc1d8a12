export default {
  stories: ['../src/*.stories.tsx'],
  framework: '@storybook/nextjs-vite',
  staticDirs: ['../public'],
};
