import type { Problem } from './protocol.ts';

const MAX_LISTED = 5;

/** A problem as plain text. */
export function formatProblem({ file, message, frame, stops = [] }: Problem): string {
  const others = stops.filter((each) => each !== file);
  const rest = others.length - MAX_LISTED;
  const list = others.slice(0, MAX_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
  return [`${file}: ${message}`, frame, list && `It stops the stories of ${list}`]
    .filter(Boolean)
    .join('\n');
}
