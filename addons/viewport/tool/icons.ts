import type { ViewportType } from '../types.ts';

/** Path data for `Icon`. */
export const ICONS = {
  tool: 'M7 11H3a1 1 0 0 1-1-1V4a1 1 0 0 1 1-1h8.5a1 1 0 0 1 1 1v.5M10.3 6.8h2.9a.8.8 0 0 1 .8.8v5.1a.8.8 0 0 1-.8.8h-2.9a.8.8 0 0 1-.8-.8V7.6a.8.8 0 0 1 .8-.8zM4.8 13.5H7',
  responsive: 'M2.5 6V3.5h3M13.5 6V3.5h-3M2.5 10v2.5h3M13.5 10v2.5h-3',
  custom: 'M9 3.5h3.5V7M7 12.5H3.5V9M12.5 3.5l-9 9',
  rotate:
    'M3.3 7.5h5.4a.8.8 0 0 1 .8.8v4.4a.8.8 0 0 1-.8.8H3.3a.8.8 0 0 1-.8-.8V8.3a.8.8 0 0 1 .8-.8zM7 3.8h2.5a3.5 3.5 0 0 1 3.5 3.5V9M8.5 2.2 6.9 3.8l1.6 1.6',
};

export const TYPE_ICONS: Record<ViewportType, string> = {
  mobile:
    'M6 2h4a1.2 1.2 0 0 1 1.2 1.2v9.6A1.2 1.2 0 0 1 10 14H6a1.2 1.2 0 0 1-1.2-1.2V3.2A1.2 1.2 0 0 1 6 2zM7.5 11.8h1',
  tablet: 'M4 2h8a1 1 0 0 1 1 1v10a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1V3a1 1 0 0 1 1-1zM7 11.8h2',
  desktop:
    'M3 3h10a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1V4a1 1 0 0 1 1-1zM8 11v2.5M5.5 13.5h5',
  watch:
    'M6 4.5h4A1.5 1.5 0 0 1 11.5 6v4a1.5 1.5 0 0 1-1.5 1.5H6A1.5 1.5 0 0 1 4.5 10V6A1.5 1.5 0 0 1 6 4.5zM6.3 2.2h3.4M6.3 13.8h3.4',
  other: 'M2.5 3.5v9M13.5 3.5v9M5 8h6M6.5 6.5 5 8l1.5 1.5M9.5 6.5 11 8 9.5 9.5',
};
