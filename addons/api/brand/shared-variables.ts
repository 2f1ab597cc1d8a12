import type { ThemeVars } from '../theme-vars.ts';
import { type ColorReader, type Rgb, toCss } from './color.ts';
import { Palette, readGround, type Variables } from './palette.ts';

const keepGiven = (variables: Record<string, string | false | undefined>): Variables =>
  Object.fromEntries(
    Object.entries(variables).filter((pair): pair is [string, string] => !!pair[1]),
  );

/** A list of fonts may end in a semicolon, since Storybook pastes it into a stylesheet. */
function toFont(value: unknown): string | false {
  const font = typeof value === 'string' && value.replace(/[;\s]+$/, '');
  return !!font && CSS.supports('font-family', font) && font;
}

function toLength(value: unknown): string | false {
  const length = Number.isFinite(Number(value ?? Number.NaN)) ? `${value}px` : String(value);
  return CSS.supports('border-radius', length) && length;
}

/** The fonts and corners of a theme, which suit light and dark alike. */
export const computeShapes = (theme: ThemeVars): Variables =>
  keepGiven({
    font: toFont(theme.fontBase),
    mono: toFont(theme.fontCode),
    radius: toLength(theme.appBorderRadius),
    'input-radius': toLength(theme.inputBorderRadius),
  });

/** The colours of fields, switches and buttons that lie on `ground`. */
export function computeFormColors(theme: ThemeVars, ground: Rgb, read: ColorReader): Variables {
  const on = (value: string | undefined) => new Palette(readGround(value, ground, read), read);
  const [input, button, track] = [on(theme.inputBg), on(theme.buttonBg), on(theme.booleanBg)];
  const around = new Palette(ground, read);
  const accent = around.toReadable(around.pick(theme.colorSecondary, 'accent'));
  const plain = (value: string | undefined) => {
    const color = read(value, ground);
    return color && toCss(color);
  };
  return keepGiven({
    'input-bg': toCss(input.ground),
    'input-text': input.toText(theme.inputTextColor ?? theme.textColor, 'text'),
    'input-muted': input.toText(theme.textMutedColor, 'muted'),
    'input-border': plain(theme.inputBorder),
    'button-bg': toCss(button.ground),
    'button-text': button.toText(theme.textColor, 'text'),
    'button-border': plain(theme.buttonBorder),
    'switch-bg': plain(theme.booleanBg),
    'switch-off': track.toText(theme.textMutedColor, 'muted'),
    'switch-on':
      theme.booleanSelectedBg && new Palette(accent, read).toInverse(theme.booleanSelectedBg),
  });
}

/** A rule that sets the variables, each with `prefix` before its name. */
export function printRule(selector: string, prefix: string, variables: Variables): string {
  const lines = Object.entries(variables).map(([name, value]) => `${prefix}${name}: ${value};`);
  return `${selector} { ${lines.join(' ')} }\n`;
}
