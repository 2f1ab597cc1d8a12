import { useId } from 'react';
import { toArray } from '../../api/to-array.ts';
import { isSame } from '../values/is-same.ts';
import { NoOptions } from './no-options.tsx';
import type { InputProps } from './types.ts';

/** The types `radio`, `inline-radio`, `check` and `inline-check`. */
export function ChoiceInput({ field, control, options, value, onChange }: InputProps) {
  const groupName = useId();
  if (!options.length) return <NoOptions />;
  const isRadio = control.type?.endsWith('radio');
  const chosen = isRadio ? [value] : toArray(value);
  const choose = (option: unknown, isOn: boolean) => {
    if (isRadio) onChange(option);
    else onChange(isOn ? [...chosen, option] : chosen.filter((each) => !isSame(each, option)));
  };
  return (
    <fieldset
      {...field}
      role={isRadio ? 'radiogroup' : undefined}
      className={`pkt-choices${control.type?.startsWith('inline') ? ' pkt-inline' : ''}`}
    >
      {options.map((option, at) => (
        <label key={at}>
          <input
            type={isRadio ? 'radio' : 'checkbox'}
            name={groupName}
            checked={chosen.some((each) => isSame(each, option.value))}
            onChange={(event) => choose(option.value, event.target.checked)}
          />
          {option.label || '""'}
        </label>
      ))}
    </fieldset>
  );
}
