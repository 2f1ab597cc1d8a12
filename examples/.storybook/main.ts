export default {
  stories: ['../stories/**/*.stories.tsx', '../portable/*.stories.tsx'],
};
