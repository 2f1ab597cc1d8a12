export const stated = {
  'measure/MAX_ITEMS': '# items',
  'measure/MAX_SHAPES': '# shapes',
  'measure/MAX_ROWS_BACK': '# rows',
  'measure/MAX_CHILDREN': '# siblings',
  'measure/MAX_ASIDE': '# elements',
  'measure/REACH': '# px outside',
  'measure/MAX_NAME_LENGTH': '# characters',
  'measure/MAX_GAP_LABELS': '# gaps',
  'api/MAX_SELECTOR_DEPTH': '# levels of brackets',
};

export const internal = ['measure/MAX_DETOUR'];
