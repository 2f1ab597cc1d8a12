export default { framework: '@storybook/sveltekit', stories: ['../src/**/*.stories.js'] };
