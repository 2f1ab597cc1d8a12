export const stated = {
  'stories/MAX_SNIPPET_VALUES': 'up to # values',
  'stories/MAX_SNIPPET_DEPTH': '# levels deep',
  'docs/MAX_HIGHLIGHTED': 'more than # characters',
  'docs/MAX_PRELOADED_STORIES': 'of up to # stories',
};
