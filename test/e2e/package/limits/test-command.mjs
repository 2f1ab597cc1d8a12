export const stated = {
  'stories/MAX_SHOWN_ACTIONS': 'last # actions',
  'vitest/GHOST_WAIT_MS': 'within # ms',
};
