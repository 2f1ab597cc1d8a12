export const stated = { 'workbench/MAX_TITLE_LENGTH': '# characters' };
