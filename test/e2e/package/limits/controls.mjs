export const stated = {
  'args-table/MAX_EDIT_VALUES': 'up to # values',
  'args-table/MAX_EDIT_DEPTH': '# levels deep',
  'workbench/MAX_URL_LENGTH': 'up to # characters',
};
