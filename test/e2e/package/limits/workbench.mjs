export const stated = {
  'workbench/MAX_URL_ITEMS': '# items',
  'workbench/MAX_URL_DEPTH': '# levels',
  'workbench/MAX_MATCHES': '# matches',
  'workbench/MAX_FRAMES': '# stack frames',
  'workbench/MAX_MDX_LENGTH': '# characters',
};

export const internal = ['workbench/MAX_LISTED'];
