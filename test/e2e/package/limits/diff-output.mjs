export const stated = {
  'features/MAX_PRINTED_ENTRIES': 'up to # entries',
  'features/MAX_MARKDOWN_BYTES': 'stop at # bytes',
};

export const internal = [
  'features/MAX_NAME_LENGTH',
  'features/MAX_NAMED_STORIES',
  'features/MAX_SENTENCE_LENGTH',
  'features/MAX_SHOWN_PROBLEMS',
  'stories/MAX_MESSAGE_LENGTH',
  'stories/MAX_VALUE_LENGTH',
];
