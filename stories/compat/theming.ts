// Stands in for the themes of `storybook/theming`. Their colours are the workbench's own.
import type { ThemeVars } from '../../addons/api/theme-vars.ts';

export type { ThemeVars, ThemeVars as ThemeVarsPartial };

interface Palette {
  bg: string;
  surface: string;
  hover: string;
  border: string;
  text: string;
  muted: string;
  accent: string;
}

const toTheme = (base: string, { bg, surface, hover, border, text, muted, accent }: Palette) => ({
  base,
  colorPrimary: accent,
  colorSecondary: accent,
  appBg: surface,
  appContentBg: bg,
  appHoverBg: hover,
  appPreviewBg: '#ffffff',
  appBorderColor: border,
  appBorderRadius: 6,
  fontBase: 'Inter, ui-sans-serif, system-ui, sans-serif',
  fontCode: 'ui-monospace, "JetBrains Mono", SFMono-Regular, Menlo, Consolas, monospace',
  textColor: text,
  textInverseColor: bg,
  textMutedColor: muted,
  barTextColor: muted,
  barHoverColor: text,
  barSelectedColor: accent,
  barBg: bg,
  buttonBg: surface,
  buttonBorder: border,
  booleanBg: hover,
  booleanSelectedBg: bg,
  inputBg: bg,
  inputBorder: border,
  inputTextColor: text,
  inputBorderRadius: 6,
});

type Theme = ThemeVars & ReturnType<typeof toTheme>;

const light: Theme = toTheme('light', {
  ...{ bg: '#ffffff', surface: '#f6f7f9', hover: '#eceef2', border: '#dfe2e8' },
  ...{ text: '#1c2029', muted: '#5a6272', accent: '#4146d6' },
});

const dark: Theme = toTheme('dark', {
  ...{ bg: '#16181d', surface: '#1d2027', hover: '#282c35', border: '#30353f' },
  ...{ text: '#e6e8ed', muted: '#9ba3b3', accent: '#9ea5ff' },
});

const normal = globalThis.matchMedia?.('(prefers-color-scheme: dark)').matches ? dark : light;

/** `normal` is the one that the system prefers. */
export const themes: Record<'light' | 'dark' | 'normal', Theme> = { light, dark, normal };

/** A whole theme, from the values that differ from those of its `base`. */
export function create(vars: ThemeVars = {}, more: object = {}): Theme {
  const start = vars.base === 'dark' ? dark : vars.base === 'light' ? light : normal;
  const barSelectedColor = vars.barSelectedColor ?? vars.colorSecondary ?? start.barSelectedColor;
  return { ...more, ...start, ...vars, base: start.base, barSelectedColor };
}
