export const stated = {
  'frameworks/MAX_ALIAS_DEPTH': 'through # aliases',
  'frameworks/MAX_TYPE_TEXT_DEPTH': '# levels of brackets',
};
