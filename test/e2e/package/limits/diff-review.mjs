export const stated = {
  'review/MAX_MENU_VALUE': 'cut after # characters',
};

export const internal = [
  'review/MAX_ACCEPT_BYTES',
  'review/MAX_BRIEF_LENGTH',
  'review/MAX_KEPT_LAYOUTS',
  'review/MAX_SWATCHES',
  'review/MAX_WORD_PAIRS',
];
