import { toArray } from '../../api/to-array.ts';
import { isSame } from '../values/is-same.ts';
import { getPlaceholder } from './get-placeholder.ts';
import { NoOptions } from './no-options.tsx';
import type { InputProps, Option } from './types.ts';

const TALLEST_LIST = 6;

/** Adds an option for each value that has none, so that the field never shows a wrong one. */
const complete = (options: Option[], values: unknown[]): Option[] => [
  ...values
    .filter((value) => !options.some((option) => isSame(option.value, value)))
    .map((value) => ({ value, label: getPlaceholder(value) })),
  ...options,
];

/** Gives each option a text of its own, as its value in the DOM. That is its label where it can be. */
function toEntries(options: Option[]): Map<string, Option> {
  const entries = new Map<string, Option>();
  for (const [at, option] of options.entries())
    entries.set(entries.has(option.label) ? `${option.label} #${at}` : option.label, option);
  return entries;
}

/** The types `select` and `multi-select`. */
export function SelectInput({ field, control, options, value, onChange }: InputProps) {
  if (!options.length) return <NoOptions />;
  const multiple = control.type === 'multi-select';
  const chosen = multiple ? toArray(value) : [value];
  const entries = toEntries(complete(multiple ? options : complete(options, [undefined]), chosen));
  const keys = chosen.map(
    (each) => [...entries].find(([, option]) => isSame(option.value, each))?.[0] ?? '',
  );
  return (
    <select
      {...field}
      className={`pk-input${value === undefined && !multiple ? ' pkt-unset' : ''}`}
      multiple={multiple}
      size={multiple ? Math.min(entries.size, TALLEST_LIST) : undefined}
      value={multiple ? keys : keys[0]}
      onChange={({ target }) => {
        const values = [...target.selectedOptions].map((each) => entries.get(each.value)?.value);
        onChange(multiple ? values : values[0]);
      }}
    >
      {[...entries].map(([key, { label }]) => (
        <option key={key} value={key}>
          {label || '""'}
        </option>
      ))}
    </select>
  );
}
