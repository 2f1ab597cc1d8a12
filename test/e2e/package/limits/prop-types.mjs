export const stated = {
  'workbench/MAX_GUESS_DEPTH': '# levels',
};
