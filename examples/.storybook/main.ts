export default {
  stories: ['../stories/**/*.{stories.tsx,mdx}', '../portable/*.stories.tsx'],
};
