export const ICONS = {
  again: 'M13 8a5 5 0 1 1-1.6-3.7M13 2v3h-3',
  marks: 'M2.5 5.5v-3h3M10.5 2.5h3v3M13.5 10.5v3h-3M5.5 13.5h-3v-3M6.5 6.5h3v3h-3z',
  open: 'm6 4 4 4-4 4',
};
