export const stated = {
  'codec/MAX_LENGTH': '# characters',
  'codec/MAX_DEPTH': '# levels',
  'codec/MAX_BIGINT_DIGITS': 'BigInt | #',
  'transports/MESSAGE_DEPTH': '# levels',
  'transports/MAX_QUEUED_EVENTS': 'one peer | #',
  'transports/MAX_WARNINGS': 'one transport | #',
  'api/MAX_EARLY_EVENTS': 'a host | #',
};

export const internal = ['codec/MAX_ITEMS', 'codec/MAX_OBJECTS'];
