import { expect, test } from 'vitest';
import { LABEL_COLORS } from '../../../addons/measure/canvas/colors.ts';
import { formatLength, formatSpacing, getName } from '../../../addons/measure/scene/format.ts';

test.for([
  [10.6, 'px', '10.6'],
  [33.328125, 'px', '33.33'],
  [-0.001, 'px', '0'],
  [10, 'rem', '0.5rem'],
  [-30, 'both', '-30px · -1.5rem'],
])('%s in %s reads %s', ([value, unit, text]) => {
  expect(formatLength(value, { unit, rem: 20 })).toBe(text);
});

test('spacing is off the grid unless it is a multiple, give or take layout’s rounding', () => {
  const isOff = (value) => formatSpacing(value, { unit: 'px', rem: 16, grid: 8 }).offGrid;
  expect([0, 8, -16, 23.984375].filter(isOff)).toEqual([]);
  expect([4, 8.5, -13].filter(isOff)).toHaveLength(3);
});

test('a name is cut short when an element has many classes', () => {
  const button = Object.assign(document.createElement('button'), { className: 'primary' });
  expect(getName(button)).toBe('button.primary');
  button.className = 'inline-flex items-center rounded-md px-4';
  expect(getName(button)).toBe('button.inline-flex.items-center.rou…');
});

test.for(Object.entries(LABEL_COLORS))('the %s label passes WCAG AA', ([, { fill, text }]) => {
  const getLuminance = (hex: string) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => {
      const value = Number.parseInt(hex.slice(1 + 2 * i, 3 + 2 * i), 16) / 255;
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  const [dark, light] = [fill, text].map(getLuminance).sort((a, b) => a - b);
  expect(fill).toHaveLength('#rrggbb'.length);
  expect(light / dark).toBeGreaterThan(4.5);
});
