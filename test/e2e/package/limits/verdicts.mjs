export const stated = {
  'stories/MAX_TIMER_MS': 'timer of up to # ms',
  'stories/MAX_TICKING_MS': 'first # ms',
  'stories/MAX_FALLBACK_MS': '# ms more',
  'stories/MAX_REST_MS': 'ends after # ms',
  'stories/MAX_RENDERS': '# renders',
  'stories/MAX_REQUESTS': '# requests',
  'stories/MAX_STOP_MS': '# ms later',
  'workbench/MAX_CLEANUP_MS': '# ms for a cleanup',
};
