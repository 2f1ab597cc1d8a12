import { isData } from './values/is-data.ts';
import { toLine } from './values/json-text.ts';
import { StandIns } from './values/stand-ins.ts';

interface Props {
  summary: string;
  detail?: string;
}

const toText = (value: unknown) => toLine(new StandIns().toData(value));

/** Reads a `table.type` or a `table.defaultValue`. Stories give any value as a `summary`. */
export function readSummary(given: unknown): Props | undefined {
  const { summary, detail } = isData(given) ? given : { summary: given, detail: undefined };
  if (summary === undefined || summary === null || summary === '') return undefined;
  return { summary: toText(summary), detail: detail ? toText(detail) : undefined };
}

/** A type or a default as code, which opens to its `detail` if it has one. */
export function Summary({ summary, detail }: Props) {
  if (!detail || detail === summary) return <code>{summary}</code>;
  return (
    <details>
      <summary>
        <code>{summary}</code>
      </summary>
      <pre>{detail}</pre>
    </details>
  );
}
