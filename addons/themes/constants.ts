// The names that `@storybook/addon-themes` uses on the preview's side.
export const PARAM_KEY = 'themes';
export const GLOBAL_KEY = 'theme';
export const REGISTER_THEMES = 'storybook/themes/REGISTER_THEMES';
export const TOOL_ID = 'storybook/themes/theme-switcher';
