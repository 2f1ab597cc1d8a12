export const RUN_ICON = 'M5 3.5v9l7.5-4.5z';
export const STOP_ICON = 'M4.5 4.5h7v7h-7z';
export const WATCH_ICON =
  'M1.8 8C3.2 5.3 5.4 4 8 4s4.8 1.3 6.2 4c-1.4 2.7-3.6 4-6.2 4S3.2 10.7 1.8 8zM8 6.4a1.6 1.6 0 1 0 0 3.2 1.6 1.6 0 0 0 0-3.2z';
