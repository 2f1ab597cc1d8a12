/** Path data on a 16 by 16 grid. */
export const ICONS = {
  code: 'M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5',
  open: 'M5 11l6-6M6 5h5v5',
  copy: 'M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1',
  done: 'M3 8.5 6.5 12 13 4.5',
  link: 'M6.5 2.5l-1.5 11M11 2.5l-1.5 11M3 6h10.5M2.5 10H13',
};
