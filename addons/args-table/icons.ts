/** Path data for `<Icon>`. */
export const ICONS = {
  chevron: 'M6.5 4.5 10 8l-3.5 3.5',
  reset: 'M5.5 3 3 5.5 5.5 8M3.3 5.5H9.5a3.75 3.75 0 0 1 0 7.5H6',
};
