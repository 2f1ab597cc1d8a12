export const stated = {
  'stories/MAX_ARG_DEPTH': '# levels',
};
