export const PARAM_KEY = 'outline';
export const TOOL_ID = 'storybook/outline/tool';
