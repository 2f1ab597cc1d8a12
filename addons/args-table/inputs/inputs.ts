import type { ComponentType } from 'react';
import { BooleanInput } from './boolean-input.tsx';
import { ChoiceInput } from './choice-input.tsx';
import { ColorInput } from './color-input.tsx';
import { DateInput } from './date-input.tsx';
import { FileInput } from './file-input.tsx';
import { NumberInput } from './number-input.tsx';
import { ObjectInput } from './object-input.tsx';
import { RangeInput } from './range-input.tsx';
import { SelectInput } from './select-input.tsx';
import { TextInput } from './text-input.tsx';
import type { InputProps } from './types.ts';

/** The input for each `control.type`. */
export const INPUTS = new Map<string, ComponentType<InputProps>>([
  ['array', ObjectInput],
  ['boolean', BooleanInput],
  ['check', ChoiceInput],
  ['color', ColorInput],
  ['date', DateInput],
  ['file', FileInput],
  ['inline-check', ChoiceInput],
  ['inline-radio', ChoiceInput],
  ['multi-select', SelectInput],
  ['number', NumberInput],
  ['object', ObjectInput],
  ['radio', ChoiceInput],
  ['range', RangeInput],
  ['select', SelectInput],
  ['text', TextInput],
]);
