export default {
  stories: ['../stories/**/*.stories.tsx'],
};
