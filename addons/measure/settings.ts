import type { Globals, Parameters } from '../../channel/events.ts';
import { once } from '../../logger/once.ts';
import { UNIT_KEY } from './constants.ts';
import type { MeasureUnit } from './types.ts';

export const UNITS: readonly MeasureUnit[] = ['px', 'rem', 'both'];

export interface Settings {
  disabled: boolean;
  unit: MeasureUnit;
  grid: number | undefined;
}

export const DEFAULT_SETTINGS: Settings = { disabled: false, unit: 'px', grid: undefined };

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  return Object(value) === value ? 'an object' : String(value);
}

function checkUnit(value: unknown, name: string): MeasureUnit | undefined {
  const unit = UNITS.find((each) => each === value);
  if (unit || value == null) return unit;
  once.warn(`previewkit: ${name} must be "px", "rem" or "both", so ${describe(value)} is ignored.`);
  return undefined;
}

function checkGrid(value: unknown): number | undefined {
  if (value == null || value === false || value === 0) return undefined;
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  once.warn(
    `previewkit: parameters.measure.grid must be a positive number of pixels, so ${describe(value)} is ignored.`,
  );
  return undefined;
}

/** What a story's parameters and the globals ask for. The toolbar's unit beats the parameter. */
export const computeSettings = (parameters?: Parameters, globals?: Globals): Settings => ({
  disabled: !!parameters?.measure?.disable,
  unit:
    checkUnit(globals?.[UNIT_KEY], `the global ${UNIT_KEY}`) ??
    checkUnit(parameters?.measure?.unit, 'parameters.measure.unit') ??
    'px',
  grid: checkGrid(parameters?.measure?.grid),
});
