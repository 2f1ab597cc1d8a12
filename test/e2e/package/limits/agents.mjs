export const stated = {
  'features/MAX_IDLE_BROWSER_MINUTES': 'its browser for # minutes',
  'features/MAX_TREE_LINES': '# lines of the tree',
  'features/MAX_FAILED_REQUESTS': '# failed requests',
  'features/MAX_INSPECTED_SIDE': '# pixels in each direction',
  'features/MAX_TOLD_FAILURES': 'describes # failures',
  'features/MAX_TOLD_LENGTH': 'each in up to # characters',
  'features/MAX_ANSWER_ENTRIES': 'up to # entries',
  'stories/MAX_INSPECTED_BOXES': '# boxes',
  'stories/MAX_INSPECTED_ACTIONS': '# actions',
  'stories/MAX_INSPECTED_MESSAGES': '# messages',
  'stories/MAX_INSPECTED_RULES': '# rules',
  'stories/MAX_VIOLATING_ELEMENTS': '# elements each',
  'stories/MAX_INSPECTED_ERROR_LENGTH': 'cut at # characters',
};

export const internal = ['features/MAX_TREE_DEPTH', 'stories/MAX_KEPT_MESSAGES'];
