export const stated = {
  'workbench/MAX_TITLE_LENGTH': '# characters',
  'vitest/MAX_FAILURE_LENGTH': 'after # characters',
};
