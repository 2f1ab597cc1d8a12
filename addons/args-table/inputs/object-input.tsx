import { JsonInput } from './json-input.tsx';
import { hasMemberFields, MemberFields } from './member-fields.tsx';
import type { InputProps } from './types.ts';

/** The JSON, and beside it a field for each member that the arg's type names. */
export const ObjectInput = (props: InputProps) => (
  <div className="pkt-object">
    <div>
      <JsonInput {...props} />
    </div>
    {hasMemberFields(props.type, props.value) && <MemberFields {...props} />}
  </div>
);
