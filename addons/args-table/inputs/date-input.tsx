import { listKinds, takesDate } from '../values/list-kinds.ts';
import type { InputProps } from './types.ts';
import { useDraft } from './use-draft.tsx';

const pad = (number: number, length = 2) => String(number).padStart(length, '0');

/** The local date and time, as the field writes them. */
function write(value: unknown): string {
  const date = new Date((value ?? Number.NaN) as number);
  if (Number.isNaN(date.getTime())) return '';
  const day = [pad(date.getFullYear(), 4), pad(date.getMonth() + 1), pad(date.getDate())];
  return `${day.join('-')}T${pad(date.getHours())}:${pad(date.getMinutes())}`;
}

const givesDate = ({ type, initial }: InputProps) =>
  listKinds(type).includes('number') ? initial instanceof Date : takesDate(type, initial);

/** Gives a timestamp, as Storybook does, unless the arg began as a `Date` or its type asks for one. */
export function DateInput(props: InputProps) {
  const [attributes, message] = useDraft(props, write(props.value), ({ value, validity }) => {
    if (!value && !validity.badInput) return { value: undefined };
    const date = new Date(value);
    if (Number.isNaN(date.getTime()))
      return { error: 'Not a whole date and time, so not applied.' };
    return { value: givesDate(props) ? date : date.getTime() };
  });
  return (
    <>
      <input {...attributes} type="datetime-local" max="9999-12-31T23:59" />
      {message}
    </>
  );
}
