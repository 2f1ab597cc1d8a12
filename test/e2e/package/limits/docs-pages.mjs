export const stated = {
  'frameworks/MAX_PRINTED_VALUES': 'up to # values',
  'frameworks/MAX_PRINTED_DEPTH': '# levels deep',
  'docs/MAX_HIGHLIGHTED': 'more than # characters',
  'docs/MAX_PRELOADED_STORIES': 'of up to # stories',
};
