export const stated = {
  'features/MAX_EDIT_MEGABYTES': 'over # MB',
  'features/MAX_EDITS_WITH_LINES': 'first # files',
  'features/MAX_HASHED_MEGABYTES': 'over # MB',
  'features/MAX_BORROWED_FILES': 'more than # files',
  'features/MAX_BORROWED_MEGABYTES': 'more than # MB',
  'features/MAX_CACHED_SITES': 'last # bases',
  'features/MAX_TOOL_MINUTES': 'after # minutes',
};
