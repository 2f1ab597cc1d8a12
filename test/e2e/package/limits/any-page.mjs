export const stated = {
  'page/MAX_DEPTH': '# levels',
};
