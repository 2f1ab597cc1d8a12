import { adaptTheme, getBase } from '../../../../addons/api/brand/adapt-theme.ts';
import { type ColorReader, type Rgb, toCss } from '../../../../addons/api/brand/color.ts';
import {
  getOwnColor,
  Palette,
  readContentGround,
  readGround,
} from '../../../../addons/api/brand/palette.ts';
import {
  computeFormColors,
  computeShapes,
  printRule,
} from '../../../../addons/api/brand/shared-variables.ts';
import type { ThemeVars } from '../../../../addons/api/theme-vars.ts';
import type { ColorScheme } from '../layout.ts';

/** Each selector outweighs that of the workbench's own rule, so the order of the sheets does not matter. */
const ALL = ':root .pk-theme';
const SIDEBAR = ':root .wb-sidebar';
const BARS = ':root :is(.wb-bar, .wb-panels .pk-panels-bar)';
const SELECTED_ROW = ':root .wb-row[aria-selected="true"]';

const isBackground = (value: unknown): value is string =>
  typeof value === 'string' && CSS.supports('background', value);

/** Each part has a ground of its own, so a dark sidebar beside light panels stays readable. */
function printPart(selector: string, ground: Rgb, theme: ThemeVars, read: ColorReader): string {
  const isBar = selector === BARS;
  const palette = new Palette(ground, read);
  const wishes = {
    ...(isBar && { muted: theme.barTextColor, accent: theme.barSelectedColor }),
    ...(selector === SIDEBAR && { hover: theme.appHoverBg }),
  };
  const variables = {
    ...palette.compute(theme, wishes),
    ...computeFormColors(theme, ground, read),
    ...(selector !== ALL && { surface: toCss(ground) }),
    ...(isBar && { 'hover-text': palette.toText(theme.barHoverColor ?? theme.textColor, 'text') }),
  };
  const own = `color: var(--pk-text); color-scheme: ${palette.isDark ? 'dark' : 'light'};`;
  return `${printRule(selector, '--pk-', variables)}${selector} { ${own} }\n`;
}

/** The selected row is filled with `colorSecondary`, and our own mark with `colorPrimary`. */
function printFills(theme: ThemeVars, ground: Rgb, read: ColorReader): string {
  const print = (color: string | undefined, toRule: (fill: string, text: string) => string) => {
    const fill = read(color, ground);
    if (!fill) return '';
    return toRule(toCss(fill), new Palette(fill, read).toInverse(theme.textInverseColor));
  };
  const row = (fill: string, text: string) =>
    `${printRule(SELECTED_ROW, '--pk-', { 'accent-soft': fill, accent: text, text, muted: text })}${SELECTED_ROW} .wb-mark { color: inherit; }\n`;
  const mark = (fill: string, text: string) =>
    printRule(ALL, '--wb-', { mark: fill, 'on-mark': text });
  return print(theme.colorSecondary, row) + print(theme.colorPrimary, mark);
}

function readSidebarGround(theme: ThemeVars, read: ColorReader): Rgb {
  if (!theme.appBg) return getOwnColor('surface', getBase(theme) === 'dark');
  return readGround(theme.appBg, readContentGround(theme, read), read);
}

/** A logo is drawn for the theme's own sidebar, and may not show on another. So it keeps that ground. */
function printPlate(theme: ThemeVars, read: ColorReader): string {
  const plate = new Palette(readSidebarGround(theme, read), read);
  const text = plate.toText(theme.textColor, 'text');
  return printRule(ALL, '--wb-', { plate: toCss(plate.ground), 'on-plate': text });
}

/** The styles that put a project's theme on the workbench. */
export function computeBrandCss(given: ThemeVars, scheme: ColorScheme, read: ColorReader): string {
  const theme = adaptTheme(given, scheme);
  const content = readContentGround(theme, read);
  const side = readSidebarGround(theme, read);
  const backgrounds = {
    ...(isBackground(given.appPreviewBg) && { preview: given.appPreviewBg }),
    ...(isBackground(theme.appBg) &&
      /gradient\(|url\(/.test(theme.appBg) && { sidebar: theme.appBg }),
  };
  return [
    printRule(ALL, '--pk-', computeShapes(theme)),
    printRule(ALL, '--wb-', backgrounds),
    printPart(ALL, content, theme, read),
    printPart(SIDEBAR, side, theme, read),
    printPart(BARS, readGround(theme.barBg, content, read), theme, read),
    printFills(theme, side, read),
    scheme === getBase(given) ? '' : printPlate(given, read),
  ].join('');
}
