export const stated = {
  'workbench/MAX_URL_ITEMS': '# items',
  'workbench/MAX_URL_DEPTH': '# levels',
  'workbench/MAX_MATCHES': '# matches',
  'workbench/MAX_FRAMES': '# stack frames',
};

export const internal = ['workbench/MAX_LISTED'];
