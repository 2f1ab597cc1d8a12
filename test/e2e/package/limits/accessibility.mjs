export const stated = {
  'a11y/MAX_WAIT_MS': 'waits up to # ms for the page',
  'a11y/MAX_CHANGE_WAIT_MS': 'up to # ms for the DOM',
};

export const internal = ['a11y/MAX_RELATED_SHOWN'];
