import { once } from '../../../logger/once.ts';
import type { ThemeVars } from '../theme-vars.ts';

const COLOR_KEY = /^color|(Color|Bg|Border)$/;

/** Names each colour of a theme that the browser cannot read. Ours shows in its place. */
export function checkTheme(theme: ThemeVars | undefined): void {
  for (const [key, value] of Object.entries(theme ?? {})) {
    if (value && COLOR_KEY.test(key) && !CSS.supports('background', String(value)))
      once.warn(`previewkit: \`${key}\` of the theme is left out, since "${value}" is no colour.`);
  }
}
