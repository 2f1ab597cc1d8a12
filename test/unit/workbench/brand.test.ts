import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { adaptTheme } from '../../../addons/api/brand/adapt-theme.ts';
import {
  type ColorReader,
  computeContrast,
  READABLE,
  type Rgb,
  toCss,
} from '../../../addons/api/brand/color.ts';
import { Palette, readGround } from '../../../addons/api/brand/palette.ts';
import { readTitle } from '../../../hosts/workbench/manager/brand/read-title.ts';
import { runs } from '../../support/runs.ts';

/** Reads `rgb()` alone, since happy-dom computes no colours. */
const read: ColorReader = (value) => {
  const [, ...parts] = /^rgb\((\d+), (\d+), (\d+)\)$/.exec(String(value)) ?? [];
  return parts.length ? (parts.map(Number) as unknown as Rgb) : undefined;
};
const toRgb = (value: unknown) => read(value, [0, 0, 0]) as Rgb;

describe('the colours of a theme', () => {
  const color = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));

  test('give readable text on every fill, whatever they are', () => {
    fc.assert(
      fc.property(color, color, color, color, color, (ground, ...rest) => {
        const [textColor, textMutedColor, colorSecondary, hover] = rest.map(toCss);
        const theme = { textColor, textMutedColor, colorSecondary };
        const colors = new Palette(ground, read).compute(theme, { hover });
        const contrasts = ['text', 'muted', 'accent', 'danger'].flatMap((text) =>
          ['bg', 'surface', 'hover', 'accent-soft', 'danger-soft'].map((fill) =>
            computeContrast(toRgb(colors[text]), toRgb(colors[fill])),
          ),
        );
        contrasts.push(computeContrast(toRgb(colors['on-accent']), toRgb(colors.accent)));
        expect(Math.min(...contrasts)).toBeGreaterThanOrEqual(READABLE);
      }),
      { seed: 1, numRuns: runs(100) },
    );
  });

  test('stay as they are where they are readable', () => {
    const theme = { textColor: 'rgb(40, 20, 0)', colorSecondary: 'rgb(150, 0, 60)' };
    expect(new Palette([255, 250, 240], read).compute(theme)).toMatchObject({
      bg: 'rgb(255, 250, 240)',
      text: theme.textColor,
      accent: theme.colorSecondary,
    });
  });

  test('take a gradient for its first colour, and nonsense for what lies below', () => {
    expect(readGround('linear-gradient(rgb(1, 2, 3), rgb(9, 9, 9))', [7, 7, 7], read)).toEqual([
      1, 2, 3,
    ]);
    expect(readGround('bleu', [7, 7, 7], read)).toEqual([7, 7, 7]);
  });

  test('keep only their marks in the other scheme', () => {
    const theme = { base: 'light', appBg: 'ivory', colorSecondary: 'teal', fontBase: 'serif' };
    expect(adaptTheme(theme, 'light')).toEqual(theme);
    expect(adaptTheme(theme, 'dark')).toEqual({
      base: 'dark',
      colorSecondary: 'teal',
      fontBase: 'serif',
    });
  });
});

describe('a title', () => {
  test.each([
    ['Acme *UI* <3', 'Acme *UI* <3'],
    ['R&amp;D &#60;kit&#62;', 'R&D <kit>'],
    [undefined, ''],
    [null, ''],
  ])('with no tags stays text: %s', (given, text) => {
    expect(readTitle(given)).toEqual({ text });
  });

  test.each([
    ['<h1>v1.2</h1>', 'v1.2', '<span data-block="">v1.2</span>'],
    [
      "<img src='./a b.svg' alt='Acme' width=\"100%\"/>",
      'Acme',
      '<img src="./a b.svg" alt="Acme" width="100%"/>',
    ],
    [
      'Acme<sup>&reg;</sup> <b>my_ui_kit</b>',
      'Acme® my_ui_kit',
      'Acme<sup>®</sup> <b>my_ui_kit</b>',
    ],
    [
      `<span class="a" style="font:600 14px/1 'A B',serif;\n color: #123">\n <div>One<br />\n<small>2.0</small></div>\n</span>`,
      'One 2.0',
      /^<span class="a" style="font:600 14px\/1 &#x27;A B&#x27;,serif;color:#123"> ?<span data-block="">One<br\/> ?<small>2\.0<\/small><\/span> ?<\/span>$/,
    ],
    [
      '<span><svg viewBox="0 0 9 9"><path fill-rule="evenodd" d="M1 1h2"/></svg>Acme<span>ui</span></span>',
      'Acmeui',
      '<span><svg viewBox="0 0 9 9"><path fill-rule="evenodd" d="M1 1h2"></path></svg>Acme<span>ui</span></span>',
    ],
    [
      '<div><img src="a.png"> <p>1. Acme</p></div>',
      '1. Acme',
      /<img src="a.png"\/> ?<span data-block="">1\. Acme</,
    ],
  ])('keeps its text, images and shapes: %s', (given, text, html) => {
    const title = readTitle(given);
    expect(title.text).toBe(text);
    expect(renderToStaticMarkup(title.markup)).toMatch(html);
  });

  test('loses scripts, handlers and links', () => {
    const { text, markup } = readTitle(
      '<a href="./x" onclick="go()">Acme</a><script>go()</script>',
    );
    expect(text).toBe('Acme');
    expect(renderToStaticMarkup(markup)).not.toMatch(/go\(|href|<a|script/);
  });
});
