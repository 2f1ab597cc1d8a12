export const stated = {
  'stories/MAX_PRINTED_VALUES': 'up to # values',
  'stories/MAX_PRINTED_DEPTH': '# levels deep',
  'stories/MAX_FAILURE_TEXT': 'cut after # characters',
  'play/MAX_LISTED_CALLS': 'latest # calls',
  'play/MAX_LISTED_STEPS': 'latest # steps',
  'stories/MAX_ARGUMENT_TEXT': '# characters of a text',
  'stories/MAX_ARGUMENT_MEMBERS': '# members',
  'stories/MAX_CALL_ELEMENTS': 'up to # elements',
};

export const internal = ['stories/MAX_ELEMENT_TEXT', 'stories/MAX_ARGUMENT_DEPTH'];
