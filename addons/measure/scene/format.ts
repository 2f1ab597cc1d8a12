import { STAND_IN } from '../../overlay/stand-ins.ts';
import type { Size } from '../types.ts';
import type { Label, SceneOptions } from './scene.ts';

type Units = Pick<SceneOptions, 'unit' | 'rem'>;
export type SpacingOptions = Omit<SceneOptions, 'viewport'>;

/** Starts the label of spacing that is off the grid, so that colour is not the only sign. */
export const OFF_GRID_MARK = '▲';

/** Layout works in steps of 1/64 px, and a few of them can add up. */
const GRID_TOLERANCE = 0.05;

const MAX_NAME_LENGTH = 36;

const round = (value: number) => String(Number(value.toFixed(2)) || 0);

export const isZero = (value: number): boolean => round(value) === '0';

function formatLengths(values: number[], { unit, rem }: Units): string {
  const inPx = values.map(round).join(' × ');
  if (unit === 'px' || !(rem > 0)) return inPx;
  const inRem = `${values.map((value) => round(value / rem)).join(' × ')}rem`;
  return unit === 'rem' ? inRem : `${inPx}px · ${inRem}`;
}

export const formatLength = (value: number, units: Units): string => formatLengths([value], units);

export const formatSize = ({ width, height }: Size, units: Units): string =>
  formatLengths([width, height], units);

/** The text for a margin, padding, gap or distance, which the design grid and the scale apply to. */
export function formatSpacing(
  value: number,
  options: SpacingOptions,
): Pick<Label, 'text' | 'offGrid'> {
  const { grid, scale = [] } = options;
  const text = formatLength(value, options);
  const misses = (allowed: number) => Math.abs(Math.abs(value) - allowed) > GRID_TOLERANCE;
  const offGrid =
    (!!grid && misses(Math.round(Math.abs(value) / grid) * grid)) ||
    (scale.length > 0 && misses(0) && scale.every(({ pixels }) => misses(pixels)));
  return { text: offGrid ? `${OFF_GRID_MARK} ${text}` : text, offGrid };
}

/** An element's name as a selector would spell it, such as `button#save.primary`. */
export function getName(element: Element): string {
  const id = element.getAttribute('id');
  const classes = [...element.classList].map((name) => `.${name}`).join('');
  const own = `${element.localName}${id ? `#${id}` : ''}${classes}`;
  const name = [...(element.getAttribute(STAND_IN) ?? own)];
  return name.length > MAX_NAME_LENGTH
    ? `${name.slice(0, MAX_NAME_LENGTH - 1).join('')}…`
    : name.join('');
}
