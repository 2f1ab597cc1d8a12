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
export const LABEL_COLORS: Record<LabelKind, { fill: string; text: string }> = {
  margin: { fill: '#f6b26b', text: DARK },
  border: { fill: '#ffe599', text: DARK },
  padding: { fill: '#93c47d', text: DARK },
  content: { fill: '#6fa8dc', text: DARK },
  gap: { fill: '#d9b8ff', text: DARK },
  scrollbar: { fill: '#d5d9e0', text: DARK },
  distance: { fill: PIN_COLOR, text: LIGHT },
  pin: { fill: PIN_COLOR, text: LIGHT },
  tag: { fill: DARK, text: LIGHT },
};
