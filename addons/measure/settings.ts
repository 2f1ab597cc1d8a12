import type { Globals, Parameters } from '../../channel/events.ts';
import { once } from '../../logger/once.ts';
import { UNIT_KEY } from './constants.ts';
import type { ScaleEntry } from './model/get-scale.ts';
import type { MeasureUnit } from './types.ts';

export const UNITS: readonly MeasureUnit[] = ['px', 'rem', 'both'];

export interface Settings {
  disabled: boolean;
  unit: MeasureUnit;
  grid: number | undefined;
  scale?: ScaleEntry[];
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

function checkScaleEntry(value: unknown, name: string | undefined): ScaleEntry | [] {
  if (typeof value === 'string' && value.startsWith('--'))
    return { prefix: value.replace(/\*$/, '') };
  if (Number.isFinite(value)) return { length: `${value}px`, name };
  if (typeof value === 'string' && /\d|^var\(/.test(value)) return { length: value, name };
  once.warn(
    `previewkit: parameters.measure.scale takes lengths, such as 8 or "0.5rem", and the start of custom properties' names, such as "--space-". So ${describe(value)} is ignored.`,
  );
  return [];
}

function checkScale(value: unknown): ScaleEntry[] | undefined {
  if (value == null || value === false) return undefined;
  if (value === true) return [true];
  const isNamed = Object.prototype.toString.call(value) === '[object Object]';
  return Object.entries(isNamed ? value : [value].flat()).flatMap(([name, each]) =>
    checkScaleEntry(each, isNamed ? name : undefined),
  );
}

/** What a story's parameters and the globals ask for. The toolbar's unit beats the parameter. */
export const computeSettings = (parameters?: Parameters, globals?: Globals): Settings => ({
  disabled: !!parameters?.measure?.disable,
  unit:
    checkUnit(globals?.[UNIT_KEY], `the global ${UNIT_KEY}`) ??
    checkUnit(parameters?.measure?.unit, 'parameters.measure.unit') ??
    'px',
  grid: checkGrid(parameters?.measure?.grid),
  scale: checkScale(parameters?.measure?.scale),
});
