import { getPlaceholder } from './get-placeholder.ts';
import type { InputProps } from './types.ts';

export const BooleanInput = ({ field, value, onChange }: InputProps) => (
  <label className="pkt-switch">
    <input
      {...field}
      type="checkbox"
      role="switch"
      checked={!!value}
      aria-checked={!!value}
      onChange={(event) => onChange(event.target.checked)}
    />
    <span className="pkt-note" aria-hidden="true">
      {getPlaceholder(value)}
    </span>
  </label>
);
