import type { NodeImport, Problem } from './catalog.ts';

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

/** Whether a file of the project's imports Node's module itself. A package may never use it. */
export const isDirect = ({ chain, nearest }: NodeImport): boolean => chain.at(-2) === nearest;

/** How a module that only Node has reaches the browser, and which file to replace. */
export function formatNodeImport({ chain, nearest }: NodeImport) {
  const mock = nearest.replace(/[^/]+$/, '__mocks__/$&');
  const advice =
    nearest === chain[0]
      ? `Remove that import from ${nearest}, or name "${chain[1]}" in an sb.mock() and give it a file in __mocks__.`
      : `Mock ${nearest}: name it in an sb.mock() in your preview file, and write ${mock} in its place.`;
  return {
    cause: `${chain.at(-1)} only exists in Node. It reaches the browser through these imports:`,
    chain: chain.join('\n→ '),
    advice,
  };
}
