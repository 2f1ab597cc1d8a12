import { EXPLAIN_PATH, type Problem } from '../protocol/catalog.ts';

/** Asks the dev server why a file, or one that it imports, does not compile. */
export const fetchProblem = (file: string): Promise<Problem | null> =>
  fetch(`${EXPLAIN_PATH}?${new URLSearchParams({ file })}`)
    .then((response) => response.json())
    .catch(() => null);
