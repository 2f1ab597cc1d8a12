import type { Problem } from './protocol.ts';

const MAX_LISTED = 5;

/** The first few of a list, and how many more there are. */
export function listSome(items: string[]): string {
  const rest = items.length - MAX_LISTED;
  return items.slice(0, MAX_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** A problem as plain text. */
export function formatProblem({ file, message, frame, stops = [] }: Problem): string {
  const list = listSome(stops.filter((each) => each !== file));
  return [`${file}: ${message}`, frame, list && `It stops the stories of ${list}`]
    .filter(Boolean)
    .join('\n');
}
