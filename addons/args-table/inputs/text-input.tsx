import { listKinds } from '../values/list-kinds.ts';
import { isStandIn } from '../values/stand-ins.ts';
import { countRows } from './count-rows.ts';
import { getPlaceholder } from './get-placeholder.ts';
import type { InputProps } from './types.ts';
import { useDraft } from './use-draft.tsx';

/** For `string | number`, digits mean the number, unless the arg began as text. */
function read(text: string, { type, initial }: InputProps): string | number {
  const kinds = listKinds(type);
  const takesBoth = kinds.includes('string') && kinds.includes('number');
  const isNumber = Number.isFinite(Number(text)) && String(Number(text)) === text;
  return takesBoth && isNumber && typeof initial !== 'string' ? Number(text) : text;
}

export function TextInput(props: InputProps) {
  const { value, control } = props;
  const isText = value !== undefined && typeof value !== 'object' && !isStandIn(value);
  const [attributes] = useDraft(props, isText ? String(value) : '', (field) => ({
    value: read(field.value, props),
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
