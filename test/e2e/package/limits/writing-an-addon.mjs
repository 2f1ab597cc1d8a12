export const stated = {
  'api/MAX_RERENDERS': '# re-renders',
};
