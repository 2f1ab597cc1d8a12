import type { ArgValueType } from '../../api/arg-type.ts';

export type PresetColor = string | { color: string; title?: string };

/** The `control` of an entry in `argTypes`. */
export interface Control {
  type?: string;
  disable?: boolean;
  labels?: Record<string, string>;
  min?: number;
  max?: number;
  step?: number;
  maxLength?: number;
  accept?: string;
  presetColors?: PresetColor[];
}

export interface Option {
  label: string;
  value: unknown;
}

export interface InputProps {
  name: string;
  type?: ArgValueType;
  /** The attributes of the element that stands for the arg. */
  field: { 'aria-labelledby': string; disabled: boolean };
  control: Control;
  options: Option[];
  /** Data, in which texts stand in for what JSON cannot hold. `undefined` when the arg is not set. */
  value: unknown;
  initial: unknown;
  onChange(value: unknown): void;
}
