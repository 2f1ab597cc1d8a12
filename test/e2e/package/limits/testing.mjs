export const stated = {
  'testing/MAX_TURNS': '# turns',
};
