import type { ThemeVars } from '../theme-vars.ts';

export const getBase = ({ base }: ThemeVars): 'light' | 'dark' =>
  base === 'dark' ? 'dark' : 'light';

/** What marks a brand on any ground: its two colours, its fonts and its corners. */
export function pickMarks(theme: ThemeVars): ThemeVars {
  const { colorPrimary, colorSecondary, fontBase, fontCode } = theme;
  const { appBorderRadius, inputBorderRadius } = theme;
  return { colorPrimary, colorSecondary, fontBase, fontCode, appBorderRadius, inputBorderRadius };
}

/** A theme's grounds and text suit only its own base. In the other, it keeps its marks. */
export const adaptTheme = (theme: ThemeVars, base: 'light' | 'dark'): ThemeVars => ({
  ...(base === getBase(theme) ? theme : pickMarks(theme)),
  base,
});
