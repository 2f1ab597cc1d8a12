export default {
  stories: ['../src/*.stories.tsx', '../webpack/*.stories.jsx'],
  framework: '@storybook/nextjs',
  staticDirs: ['../public'],
  webpackFinal(config) {
    const forImages = config.module.rules.find((rule) => rule.test.test('.svg'));
    forImages.exclude = /icons/;
    config.module.rules.push(
      {
        test: /\.svg$/,
        include: /icons/,
        use: [{ loader: '@svgr/webpack', options: { icon: true } }],
      },
      { test: /\.txt$/, type: 'asset/source' },
    );
    return config;
  },
};
