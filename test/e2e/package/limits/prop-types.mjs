export const stated = {
  'stories/MAX_GUESS_DEPTH': '# levels',
  'frameworks/MAX_TYPE_DEPTH': 'for # levels',
  'frameworks/MAX_TYPE_MEMBERS': 'up to # members',
};
