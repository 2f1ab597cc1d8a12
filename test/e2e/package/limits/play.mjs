export const stated = {
  'stories/MAX_PRINTED_VALUES': 'up to # values',
  'stories/MAX_PRINTED_DEPTH': '# levels deep',
  'stories/MAX_FAILURE_TEXT': 'cut after # characters',
};
