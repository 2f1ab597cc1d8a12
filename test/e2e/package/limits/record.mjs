export const stated = {
  'record/MAX_ASSERTED_VALUES': 'over # values',
  'record/MAX_ASSERTED_TEXT': 'over # characters',
  'record/MAX_PATIENCE_MS': 'up to # ms',
};
