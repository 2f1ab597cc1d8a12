import { getPlaceholder } from './get-placeholder.ts';
import type { InputProps } from './types.ts';
import { useDraft } from './use-draft.tsx';

export function NumberInput(props: InputProps) {
  const { value } = props;
  const { min, max, step = 'any' } = props.control;
  const text = typeof value === 'number' ? String(value) : '';
  const [attributes, message] = useDraft(props, text, ({ value: typed, validity }) => {
    if (validity.badInput) return { error: 'Not a number, so not applied.' };
    if (validity.rangeUnderflow) return { error: `Less than ${min}, so not applied.` };
    if (validity.rangeOverflow) return { error: `More than ${max}, so not applied.` };
    return { value: typed ? Number(typed) : undefined };
  });
  return (
    <>
      <input
        {...attributes}
        type="number"
        {...{ min, max, step }}
        placeholder={getPlaceholder(value)}
      />
      {message}
    </>
  );
}
