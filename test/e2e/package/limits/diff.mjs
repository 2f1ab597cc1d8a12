export const stated = {
  'server/MAX_LOAD_MS': 'waited for, for up to # ms',
  'features/MAX_PICTURE_SIDE': '# pixels in each direction',
  'features/MAX_PICTURE_AREA': '# in all',
  'features/MAX_CAUSES': 'up to # causes',
  'features/MAX_CAUSE_LENGTH': 'cut at # characters',
  'stories/MAX_ACTIONS': 'first # actions',
  'stories/MAX_ACTION_VALUES': 'up to # more values',
  'stories/MAX_ACTION_DEPTH': '# levels deep',
  'stories/MAX_MESSAGES': '# console messages',
  'stories/MAX_MESSAGE_LENGTH': 'first # characters',
  'stories/MAX_SETTLE_MS': 'waited for, for up to # ms',
  'stories/MAX_ANIMATION_MS': '# ms of them',
  'stories/MAX_DELAY_MS': 'rest, up to #',
};

export const internal = [
  'features/MAX_ASKED',
  'features/MAX_CELLS',
  'features/MAX_LOAD_ROUNDS',
  'features/MAX_MARKS',
  'features/MAX_PAIRS',
  'features/MAX_SUSPECTS',
  'stories/MAX_ROUNDS',
];
