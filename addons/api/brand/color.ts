/** Red, green and blue in sRGB, each from 0 to 255. */
export type Rgb = readonly [number, number, number];

/** Turns any CSS colour into what shows when it lies on `ground`. Anything else gives `undefined`. */
export type ColorReader = (value: unknown, ground: Rgb) => Rgb | undefined;

export const BLACK: Rgb = [0, 0, 0];
export const WHITE: Rgb = [255, 255, 255];

/** WCAG's AA level for text. */
export const READABLE = 4.5;

const STEPS = 40;

export const toCss = (color: Rgb): string => `rgb(${color.join(', ')})`;

/** The colour that lies `amount` of the way from one to the other. */
export function mix(from: Rgb, to: Rgb, amount: number): Rgb {
  const channel = (at: 0 | 1 | 2) => Math.round(from[at] + (to[at] - from[at]) * amount);
  return [channel(0), channel(1), channel(2)];
}

function computeLuminance([red, green, blue]: Rgb): number {
  const linear = (value: number) =>
    value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** WCAG's contrast ratio, from 1 to 21. */
export function computeContrast(a: Rgb, b: Rgb): number {
  const ratio = (computeLuminance(a) + 0.05) / (computeLuminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export const isDark = (ground: Rgb): boolean =>
  computeContrast(WHITE, ground) > computeContrast(BLACK, ground);

/** Moves a colour towards `goal`, and no further than it must to be readable beside all `others`. */
export function moveUntilReadable(color: Rgb, goal: Rgb, others: Rgb[]): Rgb {
  for (let step = 0; step < STEPS; step++) {
    const moved = mix(color, goal, step / STEPS);
    if (others.every((other) => computeContrast(moved, other) >= READABLE)) return moved;
  }
  return goal;
}

/** The browser does the reading, so names, `oklch()` and a variable of the page's all work. */
export const readColor: ColorReader = (value, ground) => {
  if (typeof value !== 'string' || !value) return undefined;
  const probe = document.documentElement.appendChild(document.createElement('span'));
  // A mix is always computed as `color(srgb …)`, however the colour is written.
  probe.style.backgroundColor = `color-mix(in srgb, ${value}, ${value})`;
  const computed = getComputedStyle(probe).backgroundColor;
  probe.remove();
  const parts = /^color\(srgb (.*)\)$/.exec(computed)?.[1]?.split(/[ /]+/).map(Number);
  if (!parts) return undefined;
  const [red = 0, green = 0, blue = 0, alpha = 1] = parts.map((part) =>
    Math.min(1, Math.max(0, part)),
  );
  return mix(ground, [red * 255, green * 255, blue * 255], alpha);
};
