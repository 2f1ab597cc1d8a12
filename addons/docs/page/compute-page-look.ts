import { type ColorReader, toCss } from '../../api/brand/color.ts';
import { Palette, readContentGround } from '../../api/brand/palette.ts';
import { computeFormColors, computeShapes, printRule } from '../../api/brand/shared-variables.ts';
import type { ThemeVars } from '../../api/theme-vars.ts';

/** The colours of highlighted code, for a light ground and for a dark one. */
const CODE_COLORS = {
  keyword: ['#8a2fb4', '#d9a5f5'],
  string: ['#17692f', '#8fd6a0'],
  name: ['#2a4fc4', '#94b8ff'],
  number: ['#9a4a00', '#f2b877'],
};

/** The styles that put a theme on the docs page that `selector` finds, and whether it is then dark. */
export function computePageLook(theme: ThemeVars, selector: string, read: ColorReader) {
  const ground = readContentGround(theme, read);
  const palette = new Palette(ground, read);
  const colors = palette.compute(theme);
  const code = Object.entries(CODE_COLORS).map(([name, pair]) => [
    name,
    toCss(palette.toReadable(palette.pick(pair[palette.isDark ? 1 : 0], 'text'))),
  ]);
  const shapes = computeShapes(theme);
  const table = `${selector} .pkd-table`;
  const onScreen =
    printRule(selector, '--pkd-', { ...colors, ...Object.fromEntries(code) }) +
    printRule(table, '--pk-', { ...colors, ...computeFormColors(theme, ground, read) });
  // Paper is white, whatever the theme.
  const css = `${printRule(selector, '--pkd-', shapes)}${printRule(table, '--pk-', shapes)}@media screen { ${onScreen} }`;
  return { css, isDark: palette.isDark };
}
