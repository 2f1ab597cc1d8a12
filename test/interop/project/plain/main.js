import classic from '../classic/main.js';

export default {
  ...classic,
  framework: {
    name: '@storybook/html-vite',
    options: { builder: { viteConfigPath: 'plain/vite.config.js' } },
  },
  stories: ['../plain.stories.js'],
};
