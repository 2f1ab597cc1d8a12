import { type ComponentType, useId, useState } from 'react';
import type { ArgValueType } from '../../api/arg-type.ts';
import { getOwn, isData } from '../values/is-data.ts';
import { toLine } from '../values/json-text.ts';
import { takesDate, takesText } from '../values/list-kinds.ts';
import { createRequired, listMembers } from '../values/list-members.ts';
import { BooleanInput } from './boolean-input.tsx';
import { DateInput } from './date-input.tsx';
import { JsonInput } from './json-input.tsx';
import { NumberInput } from './number-input.tsx';
import { SelectInput } from './select-input.tsx';
import { TextInput } from './text-input.tsx';
import type { InputProps } from './types.ts';

/** Fields past these start folded, so that one arg does not fill the table. */
const LONGEST_OPEN_LIST = 8;
/** So do all the fields of an object that is inside more objects than this. */
const DEEPEST_OPEN_LIST = 1;

type Props = InputProps & { depth?: number };

const BY_TYPE = new Map<string, ComponentType<InputProps>>([
  ['boolean', BooleanInput],
  ['enum', SelectInput],
  ['number', NumberInput],
]);

const listEditable = (type: ArgValueType | undefined) =>
  listMembers(type).filter(([, { name }]) => name !== 'function' && name !== 'symbol');

/** A list, or the stand-in of an instance, is not the object that the type describes. */
export const hasMemberFields = (type: ArgValueType | undefined, value: unknown): boolean =>
  listEditable(type).length > 0 && (value == null || (isData(value) && !Array.isArray(value)));

function pickInput(type: ArgValueType, { value, initial }: InputProps): ComponentType<Props> {
  if (takesDate(type, initial)) return DateInput;
  if (hasMemberFields(type, value)) return MemberFields;
  const isText = takesText(type) && !isData(value);
  return BY_TYPE.get(type.name) ?? (isText ? TextInput : JsonInput);
}

function MemberField({ of, name, type }: { of: Props; name: string; type: ArgValueType }) {
  const labelId = useId();
  const choices = type.name === 'enum' && Array.isArray(type.value) ? type.value : [];
  const props: InputProps = {
    name,
    type,
    field: { ...of.field, 'aria-labelledby': labelId },
    control: {},
    options: choices.map((value) => ({
      value,
      label: toLine(getOwn(type.labels, toLine(value)) ?? value),
    })),
    value: getOwn(of.value, name),
    initial: getOwn(of.initial, name),
    onChange(value) {
      const next = { ...(isData(of.value) ? of.value : createRequired(of.type)), [name]: value };
      if (value === undefined) delete next[name];
      of.onChange(next);
    },
  };
  const Input = pickInput(type, props);
  return (
    <div className="pkt-member">
      <span id={labelId}>{name}</span>
      <div>
        <Input {...props} depth={(of.depth ?? 0) + 1} />
      </div>
    </div>
  );
}

/** A field for each known member of an object. An edit leaves the other members as they are. */
export function MemberFields(props: Props) {
  const members = listEditable(props.type);
  const [isUnfolded, setUnfolded] = useState(false);
  const open = (props.depth ?? 0) > DEEPEST_OPEN_LIST ? 0 : LONGEST_OPEN_LIST;
  const isFolded = !isUnfolded && members.length > open;
  return (
    <fieldset className="pkt-members" aria-label={`Members of ${props.name}`}>
      {(isFolded ? members.slice(0, open) : members).map(([name, type]) => (
        <MemberField key={name} of={props} name={name} type={type} />
      ))}
      {members.length > open && (
        <button type="button" aria-expanded={!isFolded} onClick={() => setUnfolded(isFolded)}>
          {isFolded ? `Show all ${members.length}` : 'Show fewer'}
        </button>
      )}
    </fieldset>
  );
}
