import classic from '../classic/main.js';

export default {
  ...classic,
  stories: ['../factory.stories.jsx'],
  addons: ['previewkit/storybook'],
};
