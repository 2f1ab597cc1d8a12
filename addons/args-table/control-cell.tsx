import { useState } from 'react';
import type { Row } from './compute-rows.ts';
import { INPUTS } from './inputs/inputs.ts';
import type { Control, PresetColor } from './inputs/types.ts';
import { ResetButton } from './reset-button.tsx';
import { getOwn } from './values/is-data.ts';
import { isSame } from './values/is-same.ts';
import { toLine } from './values/json-text.ts';
import { listOptionKeys, listOptions } from './values/list-options.ts';
import type { StandIns } from './values/stand-ins.ts';

export interface Editing {
  value: unknown;
  initial: unknown;
  standIns: StandIns;
  /** How often the whole table was reset. */
  resets: number;
  presetColors: PresetColor[] | undefined;
  onChange(value: unknown): void;
  onReset: (() => void) | undefined;
}

interface Props extends Editing {
  row: Row;
  nameId: string;
}

/** An arg's input and its reset button. The input sees the value as data, with stand-ins. */
export function ControlCell(props: Props) {
  const { row, nameId, standIns, onChange, onReset, presetColors } = props;
  const { argType } = row;
  const [ownResets, setOwnResets] = useState(0);
  const given = typeof argType.control === 'string' ? { type: argType.control } : argType.control;
  const control: Control = { presetColors, ...given };
  if (!control.type || control.disable) return <td className="pkt-control pkt-blank">–</td>;

  const Input = INPUTS.get(control.type);
  const [value, initial] = [props.value, props.initial].map((each) => standIns.toData(each));
  const [values, keys] = [listOptions(argType), listOptionKeys(argType)];
  const options = values.map((each, at) => {
    const data = standIns.toData(each);
    const label = standIns.toData(getOwn(control.labels, toLine(data))) ?? keys[at] ?? data;
    return { value: data, label: toLine(label) };
  });
  const reset = () => {
    setOwnResets(ownResets + 1);
    onReset?.();
  };
  return (
    <td className="pkt-control">
      <div>
        {/* The key drops unfinished input at a reset. */}
        <div className="pkt-input" key={props.resets + ownResets}>
          {Input ? (
            <Input
              name={row.name}
              type={typeof argType.type === 'string' ? undefined : argType.type}
              field={{ 'aria-labelledby': nameId, disabled: !!argType.table?.readonly }}
              control={control}
              options={options}
              value={value}
              initial={initial}
              onChange={(data) => onChange(standIns.toValue(data, props.value, values))}
            />
          ) : (
            <p className="pkt-note">There is no control of the type “{String(control.type)}”.</p>
          )}
        </div>
        {onReset && (
          <ResetButton
            label={`Reset ${row.name}`}
            isIdle={isSame(value, initial)}
            onClick={reset}
          />
        )}
      </div>
    </td>
  );
}
