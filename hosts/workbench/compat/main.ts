/** Stands in for `@storybook/react-vite/node`. */
export const defineMain = <Config>(config: Config): Config => config;
