import { type SyntheticEvent, useId, useState } from 'react';
import { isSame } from '../values/is-same.ts';
import type { InputProps } from './types.ts';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** What a field's text means, or why it means nothing yet. */
export type Reading = { value: unknown } | { error: string };

interface Draft {
  text: string;
  error?: string;
  /** The value on show and those sent since, whose echoes may still be on their way. */
  expected: unknown[];
}

/**
 * Keeps a field's text as it was typed, so that neither formatting nor a late echo moves the caret.
 * A change from elsewhere replaces that text, unless it has an error: that would lose it for good.
 * @param text The value as the field writes it.
 * @returns The field's attributes, and the message to put below it.
 */
export function useDraft(
  { value, onChange, field }: InputProps,
  text: string,
  read: (field: Field) => Reading,
) {
  const errorId = useId();
  const [draft, setDraft] = useState<Draft>();
  if (draft && !draft.error) {
    const at = draft.expected.findIndex((each) => isSame(each, value));
    if (at < 0) setDraft(undefined);
    if (at > 0) setDraft({ ...draft, expected: draft.expected.slice(at) });
  }

  const change = ({ currentTarget: target }: SyntheticEvent<Field>) => {
    const reading = read(target);
    const expected = draft?.expected ?? [value];
    if ('error' in reading) return setDraft({ text: target.value, error: reading.error, expected });
    const isKnown = expected.some((each) => isSame(each, value));
    setDraft({ text: target.value, expected: [...(isKnown ? expected : [value]), reading.value] });
    onChange(reading.value);
  };
  const attributes = {
    ...field,
    className: 'pk-input',
    value: draft?.text ?? text,
    'aria-invalid': !!draft?.error,
    'aria-describedby': draft?.error && errorId,
    onChange: change,
    // Half a number or date reads as '', so React sees no change between that and an empty field.
    onKeyUp: (event: SyntheticEvent<Field>) => {
      if (draft?.error || event.currentTarget.validity.badInput) change(event);
    },
  };
  const message = draft?.error && (
    <p id={errorId} className="pkt-error">
      {draft.error}
    </p>
  );
  return [attributes, message] as const;
}
