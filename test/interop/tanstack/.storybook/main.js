export default { framework: '@storybook/tanstack-react', stories: ['../parity/*.stories.jsx'] };
