import type { Band, Hatch, LabelKind } from '../scene/scene.ts';

export const BAND_COLORS: Record<Band, string> = {
  margin: '#f6b26ba8',
  border: '#ffe599a8',
  padding: '#93c47d8c',
  content: '#6fa8dca8',
};

export const HATCH_COLORS: Record<Hatch, { fill: string; line: string }> = {
  gap: { fill: '#d9b8ff99', line: '#7b2fd6' },
  scrollbar: { fill: '#00000000', line: '#3c424d' },
  negative: { fill: '#f6b26b66', line: '#b45309' },
};

const DARK = '#1c2029';
export const LIGHT = '#ffffff';
export const PIN_COLOR = '#c8175d';
export const OFF_GRID_COLOR = '#b00020';

/** Opaque, so that a label reads the same on any page. Each pair passes WCAG AA. */
export const LABEL_COLORS: Record<LabelKind, { fill: string; edge: string; text: string }> = {
  margin: { fill: '#f6b26b', edge: '#a07446', text: DARK },
  border: { fill: '#ffe599', edge: '#a69563', text: DARK },
  padding: { fill: '#93c47d', edge: '#607f51', text: DARK },
  content: { fill: '#6fa8dc', edge: '#486d8f', text: DARK },
  gap: { fill: '#d9b8ff', edge: '#8d78a6', text: DARK },
  scrollbar: { fill: '#d5d9e0', edge: '#8a8d92', text: DARK },
  distance: { fill: PIN_COLOR, edge: '#efbace', text: LIGHT },
  pin: { fill: PIN_COLOR, edge: '#efbace', text: LIGHT },
  tag: { fill: DARK, edge: '#bbbcbf', text: LIGHT },
};
