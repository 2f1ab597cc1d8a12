export const stated = {
  'stories/MAX_GUESS_DEPTH': '# levels',
  'server/MAX_TYPE_DEPTH': 'for # levels',
  'server/MAX_TYPE_MEMBERS': 'up to # members',
};
