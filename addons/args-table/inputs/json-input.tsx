import { parseJsonText, toJsonText } from '../values/json-text.ts';
import { countRows } from './count-rows.ts';
import type { InputProps } from './types.ts';
import { type Reading, useDraft } from './use-draft.tsx';

/** JSON up to this length stays on one line. */
const ONE_LINE = 32;

function write(value: unknown): string {
  const text = toJsonText(value, 2);
  // A line break in JSON is never inside a string.
  const line = text.replace(/(?<=[[{])\n *|\n *(?=[\]}])/g, '').replace(/\n */g, ' ');
  return line.length > ONE_LINE ? text : line;
}

export function JsonInput(props: InputProps) {
  const read = ({ value: text }: { value: string }): Reading => {
    // A story that began with a value may throw without one, and people empty a field to retype it.
    if (!text.trim() && props.initial === undefined) return { value: undefined };
    try {
      return { value: parseJsonText(text) };
    } catch (error) {
      return { error: `Not valid JSON, so not applied: ${(error as Error).message}` };
    }
  };
  const [attributes, message] = useDraft(props, write(props.value), read);
  return (
    <>
      <textarea
        {...attributes}
        className="pk-input pkt-json"
        rows={countRows(attributes.value)}
        placeholder={props.value === undefined ? 'Not set (JSON)' : undefined}
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
      />
      {message}
    </>
  );
}
