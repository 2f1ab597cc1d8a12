import { ICONS as WORKBENCH_ICONS } from '../../workbench/manager/icons.ts';

/** Path data for `Icon`. */
export const ICONS = {
  ...WORKBENCH_ICONS,
  check: 'm3.5 8.5 3 3 6-7',
  overview: 'M3 3h4v4H3zM9 3h4v4H9zM3 9h4v4H3zM9 9h4v4H9z',
  keys: 'M1.5 5a1 1 0 0 1 1-1h11a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1zM4.3 6.6h.1M6.7 6.6h.1M9.2 6.6h.1M11.6 6.6h.1M5.5 9.5h5',
  highlight:
    'M2.5 5V2.5H5M7 2.5h2M11 2.5h2.5V5M13.5 7v2M13.5 11v2.5H11M9 13.5H7M5 13.5H2.5V11M2.5 9V7',
  ruler: 'M1.5 11 11 1.5 14.5 5 5 14.5ZM4 8.5l1.5 1.5M6.3 6.2l1.5 1.5M8.6 3.9l1.5 1.5',
  sides: 'M2 3.5h4.8v9H2zM9.2 3.5H14v9H9.2z',
  slider: 'M8 2v12M5.5 3.5h-3v9h3M10.5 3.5h3v9h-3',
  difference: 'M2.5 2.5h8v8h-8zM5.5 5.5h8v8h-8z',
  grip: 'M6 5.5 3.5 8 6 10.5M10 5.5 12.5 8 10 10.5',
  note: 'M8 2.2a5.8 5.8 0 1 0 0 11.6A5.8 5.8 0 0 0 8 2.2zM8 7.6v3.2M8 5.2v.1',
};
