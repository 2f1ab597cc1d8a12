export const stated = {
  'stories/MAX_ARG_DEPTH': '# levels',
  'workbench/MAX_ANIMATION_MS': '# ms for animations',
};
