import { type KeyboardEvent, useState } from 'react';
import { clampSide, MAX_SIDE, MIN_SIDE } from '../custom-size.ts';

interface Props {
  label: string;
  value: number;
  readOnly: boolean;
  onChange(value: number): void;
}

/** One side of the viewport. What is typed applies on Enter, or when the field is left. */
export function SizeField({ label, value, readOnly, onChange }: Props) {
  const [typed, setTyped] = useState<string>();
  const apply = (side: number) => {
    setTyped(undefined);
    if (Number.isFinite(side) && clampSide(side) !== value) onChange(clampSide(side));
  };
  const shown = typed === undefined ? value : Number.parseFloat(typed);
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (readOnly) return;
    if (step) apply(shown + step * (event.shiftKey ? 10 : 1));
    else if (event.key === 'Enter') apply(shown);
    else if (event.key === 'Escape') setTyped(undefined);
    else return;
    event.preventDefault();
  };
  return (
    <input
      className="pk-input"
      type="number"
      inputMode="numeric"
      aria-label={label}
      title={label}
      min={MIN_SIDE}
      max={MAX_SIDE}
      readOnly={readOnly}
      value={typed ?? value}
      onChange={({ target }) => setTyped(target.value)}
      onFocus={({ target }) => target.select()}
      onBlur={() => typed !== undefined && apply(shown)}
      onKeyDown={onKeyDown}
    />
  );
}
