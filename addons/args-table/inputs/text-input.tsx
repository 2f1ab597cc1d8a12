import { isStandIn } from '../values/stand-ins.ts';
import { countRows } from './count-rows.ts';
import { getPlaceholder } from './get-placeholder.ts';
import type { InputProps } from './types.ts';
import { useDraft } from './use-draft.tsx';

export function TextInput(props: InputProps) {
  const { value, control } = props;
  const isText = value !== undefined && typeof value !== 'object' && !isStandIn(value);
  const [attributes] = useDraft(props, isText ? String(value) : '', (field) => ({
    value: field.value,
  }));
  return (
    <textarea
      {...attributes}
      rows={countRows(attributes.value)}
      maxLength={control.maxLength}
      placeholder={getPlaceholder(value)}
      spellCheck={false}
    />
  );
}
