export const stated = {
  'highlight/MAX_LIST': '# entries',
  'highlight/MAX_ITEMS': '# items',
  'highlight/MAX_PROBLEMS': '# faults',
  'api/MAX_SELECTOR_DEPTH': '# levels of brackets',
};

export const internal = [
  'highlight/MAX_HEIGHT',
  'highlight/MAX_SHIFT',
  'highlight/MAX_SPARE',
  'highlight/MAX_STEPS',
  'highlight/MAX_TRAVEL',
];
