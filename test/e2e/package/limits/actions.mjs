export const stated = {
  'actions/MAX_DEPTH': 'recorded, up to #',
  'actions/MAX_ENTRIES': 'arguments of one call | #',
  'actions/MAX_CHARACTERS': 'one string | #',
  'actions/MAX_NODES': 'in all | #',
  'actions/MAX_SEARCHED': 'first # elements',
  'actions/MAX_LIMIT': 'keeps, up to #',
  'actions/MAX_NAME_LENGTH': '# characters',
  'actions/MAX_LENGTH': '# characters',
  'actions/MAX_AUTOMATIC_LINES': '# lines',
  'actions/MAX_HELD_CALLS': 'latest # calls',
  'actions/READ_CHARACTERS': '# characters',
  'actions/MAX_FOREIGN_ARGS': 'up to # items',
  'actions/FOREIGN_DEPTH': '# levels',
  'actions/MAX_STACKS': 'taken for # calls',
  'actions/PERIOD_MS': 'each # ms',
  'actions/MAX_STACK_FRAMES': 'holds # frames',
  'actions/MAX_MESSAGES': '# rows of the console',
};

export const internal = ['actions/MAX_OWNERS'];
