/** Path data for `<Icon>`. */
export const ICONS = {
  chevron: 'M6.5 4.5 10 8l-3.5 3.5',
  clear: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11ZM4.2 11.8l7.6-7.6',
  console: 'M3 4.5 6.5 8 3 11.5M8.5 11.5H13',
  copy: 'M6.5 5.5h6a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-6a1 1 0 0 1-1-1v-6a1 1 0 0 1 1-1ZM2.5 10V3.5a1 1 0 0 1 1-1H10',
  down: 'M8 3v10M4 9l4 4 4-4',
  export: 'M8 2.5V10M5 7.2l3 3 3-3M3 11v1.5a1 1 0 0 0 1 1h8a1 1 0 0 0 1-1V11',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  warning: 'M8 2.5 14 13H2ZM8 6.5v3M8 11.2v.1',
};
