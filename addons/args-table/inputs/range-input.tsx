import { getPlaceholder } from './get-placeholder.ts';
import type { InputProps } from './types.ts';

export function RangeInput({ field, control, value, onChange }: InputProps) {
  const { min = 0, max = 100, step = 1 } = control;
  const isSet = typeof value === 'number';
  return (
    <div className="pkt-range">
      <input
        {...field}
        {...{ min, max, step }}
        type="range"
        value={isSet ? value : min}
        aria-valuetext={isSet ? undefined : getPlaceholder(value)}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
      <span className="pkt-note" aria-hidden="true">
        {isSet ? `${value} / ${max}` : getPlaceholder(value)}
      </span>
    </div>
  );
}
