export const stated = {
  'workbench/MAX_URL_ITEMS': '# items',
  'workbench/MAX_URL_DEPTH': '# levels',
  'workbench/MAX_MATCHES': '# matches',
  'stories/MAX_FRAMES': '# stack frames',
  'server/MAX_MDX_LENGTH': '# characters',
};

export const internal = [
  'stories/MAX_LISTED',
  'server/MAX_CALL_BYTES',
  'server/MAX_OLD_VERSIONS',
  'server/MAX_TIMED_ADDRESSES',
];
