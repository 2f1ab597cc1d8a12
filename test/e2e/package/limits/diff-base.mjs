export const stated = {
  'features/MAX_EDIT_MEGABYTES': 'over # MB',
  'features/MAX_EDITS_WITH_LINES': 'first # files',
  'features/MAX_HASHED_MEGABYTES': 'over # MB',
};
