import { watchTheme } from './watch-theme.ts';

/** Keeps an element's colour scheme that of the workbench. Returns the function that stops it. */
export const followTheme = (element: HTMLElement): (() => void) =>
  watchTheme((isDark) => {
    element.style.colorScheme = isDark ? 'dark' : 'light';
  });
