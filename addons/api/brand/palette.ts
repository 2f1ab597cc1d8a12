import { THEME_CSS } from '../manager/theme.ts';
import type { ThemeVars } from '../theme-vars.ts';
import {
  BLACK,
  type ColorReader,
  computeContrast,
  isDark,
  mix,
  moveUntilReadable,
  READABLE,
  type Rgb,
  toCss,
  WHITE,
} from './color.ts';

/** Custom properties by their name, less the prefix. */
export type Variables = Record<string, string>;

/** The colours that one part of a page has in place of the theme's general ones. */
export interface Wishes {
  muted?: string;
  accent?: string;
  hover?: string;
}

/** A hover colour that stands out more than this was made for another ground. */
const HOVER_CONTRAST = 1.6;

/** One of our own colours, such as `bg`. */
export function getOwnColor(name: string, isOnDark: boolean): Rgb {
  const pair = new RegExp(`--pk-${name}: light-dark\\((#\\w+), (#\\w+)\\)`).exec(THEME_CSS);
  const value = Number.parseInt(pair?.[isOnDark ? 2 : 1]?.slice(1) ?? '0', 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** The colour of a background, which for a gradient is its first. */
export const readGround = (value: string | undefined, below: Rgb, read: ColorReader): Rgb =>
  read(value, below) ??
  read(/#\w+|(rgb|hsl|oklch|var)a?\([^)]*\)/.exec(String(value))?.[0], below) ??
  below;

/** The ground of the panels and of docs pages. */
export function readContentGround(theme: ThemeVars, read: ColorReader): Rgb {
  return readGround(theme.appContentBg, getOwnColor('bg', theme.base === 'dark'), read);
}

/** Works out colours for what lies on one ground. Each text colour passes WCAG AA on each fill. */
export class Palette {
  readonly ground: Rgb;
  readonly isDark: boolean;
  private readonly read: ColorReader;
  /** Black or white: the one that is easier to read here. */
  private readonly ink: Rgb;
  private readonly fills: Rgb[];

  constructor(ground: Rgb, read: ColorReader) {
    this.ground = ground;
    this.read = read;
    this.isDark = isDark(ground);
    this.ink = this.isDark ? WHITE : BLACK;
    this.fills = [ground];
  }

  /** The colour that is wished for, or else our own of that name. */
  pick(wish: string | undefined, name: string): Rgb {
    return this.read(wish, this.ground) ?? getOwnColor(name, this.isDark);
  }

  /** The ground with some of a colour in it. Text that is asked for later is readable on this too. */
  addFill(color: Rgb, amount: number): string {
    const away = this.isDark ? BLACK : WHITE;
    const fill = moveUntilReadable(mix(this.ground, color, amount), away, [this.ink]);
    this.fills.push(fill);
    return toCss(fill);
  }

  /** The colour itself if it is readable, or else the nearest lighter or darker one that is. */
  toReadable(color: Rgb): Rgb {
    return moveUntilReadable(color, this.ink, this.fills);
  }

  /** As `toReadable`, but a colour that was plainly made for the opposite ground gives way to ours. */
  toText(wish: string | undefined, name: string): string {
    const color = this.pick(wish, name);
    const isLost = computeContrast(color, this.ground) < 2;
    return toCss(this.toReadable(isLost ? this.pick(undefined, name) : color));
  }

  /** For text on a fill, where a colour that is only just readable would look faded. */
  toInverse(wish: string | undefined): string {
    const isFit = computeContrast(this.pick(wish, 'text'), this.ground) >= READABLE;
    return isFit && wish ? this.toText(wish, 'text') : toCss(this.ink);
  }

  /** The colours of `THEME_CSS`. */
  compute(theme: ThemeVars, wishes: Wishes = {}): Variables {
    const { ground, ink, read } = this;
    const accent = this.pick(wishes.accent ?? theme.colorSecondary, 'accent');
    const danger = this.pick(undefined, 'danger');
    const hover = read(wishes.hover, ground);
    const isHoverFit = hover && computeContrast(hover, ground) < HOVER_CONTRAST;
    const fills = {
      bg: toCss(ground),
      surface: this.addFill(ink, 0.035),
      hover: isHoverFit ? this.addFill(hover, 1) : this.addFill(ink, 0.07),
      'accent-soft': this.addFill(accent, this.isDark ? 0.2 : 0.1),
      'danger-soft': this.addFill(danger, 0.1),
    };
    const shownAccent = this.toReadable(accent);
    return {
      ...fills,
      border: toCss(read(theme.appBorderColor, ground) ?? mix(ground, ink, 0.13)),
      text: this.toText(theme.textColor, 'text'),
      muted: this.toText(wishes.muted ?? theme.textMutedColor, 'muted'),
      accent: toCss(shownAccent),
      'on-accent': new Palette(shownAccent, read).toInverse(theme.textInverseColor),
      danger: toCss(this.toReadable(danger)),
    };
  }
}
