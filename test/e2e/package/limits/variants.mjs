export const stated = {
  'workbench/MAX_VARIANTS': 'at most # frames',
  'workbench/MAX_TURN_MS': 'at most # ms',
  'workbench/FEW_VALUES': 'more than # values',
};
