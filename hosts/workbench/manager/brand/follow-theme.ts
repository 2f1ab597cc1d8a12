import { adoptStyles } from '../../../../addons/api/adopt-styles.ts';
import { checkTheme } from '../../../../addons/api/brand/check-theme.ts';
import { readColor } from '../../../../addons/api/brand/color.ts';
import type { ThemeVars } from '../../../../addons/api/theme-vars.ts';
import { publishTheme } from '../../browser/published-theme.ts';
import { getLayoutStore } from '../layout.ts';
import { getConfigStore } from '../manager-config.ts';
import { computeBrandCss } from './compute-brand-css.ts';

/**
 * Keeps the page light or dark, with the project's theme on it. It is no effect of React's, because
 * addons hear of the same changes and then read their colours from the page.
 */
export function followTheme(): void {
  const [layout, config] = [getLayoutStore(), getConfigStore()];
  let shown: { theme?: ThemeVars; colorScheme?: string; remove?(): void } = {};
  const update = () => {
    const { theme: choice, colorScheme } = layout.get();
    const { theme } = config.get();
    document.documentElement.style.colorScheme = choice === 'auto' ? 'light dark' : choice;
    if (theme === shown.theme && colorScheme === shown.colorScheme) return;
    checkTheme(theme);
    shown.remove?.();
    const css = theme && computeBrandCss(theme, colorScheme, readColor);
    shown = { theme, colorScheme, remove: css ? adoptStyles(document, css) : undefined };
    publishTheme(theme);
  };
  layout.subscribe(update);
  config.subscribe(update);
  // A colour may be a variable from a stylesheet that is still loading.
  window.addEventListener('load', () => {
    shown.colorScheme = undefined;
    update();
  });
  update();
}
