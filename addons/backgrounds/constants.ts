export const PARAM_KEY = 'backgrounds';
export const TOOL_ID = 'storybook/background/tool';
