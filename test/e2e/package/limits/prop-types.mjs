export const stated = {
  'stories/MAX_GUESS_DEPTH': '# levels',
};
