export default {
  framework: '@storybook/react-vite',
  stories: ['../src/*.stories.jsx'],
  addons: [
    '@storybook/addon-designs',
    '@storybook/addon-links',
    '@vueless/storybook-dark-mode',
    'storybook-addon-pseudo-states',
    '@whitespace/storybook-addon-html',
    'storybook-addon-rtl',
    'storybook-addon-tag-badges',
    'storybook-i18n',
  ],
};
