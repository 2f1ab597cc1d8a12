import { callDevServer, canOpenInEditor } from './dev-server.ts';
import { printCaller } from './list-callers.ts';
import type { ServedPlace, SourcePlace, Traced } from './types.ts';

/**
 * The innermost caller that is the user's own code. One that cannot be traced ends the search, since
 * the next would be a guess. It is `'package'` if all are in packages, and it never rejects.
 */
export async function traceOwnCaller(callers: ServedPlace[]): Promise<Traced> {
  if (!canOpenInEditor() || !callers.length) return 'unknown';
  return callDevServer('traceCallers', { callers: callers.map(printCaller) }).then(
    (traced) => traced.find((each) => each !== 'package') ?? 'package',
    () => 'unknown',
  );
}

/** The place of the innermost caller that is the user's own code, if that is known. */
export async function findOwnCaller(callers: ServedPlace[]): Promise<SourcePlace | undefined> {
  const traced = await traceOwnCaller(callers);
  return typeof traced === 'string' ? undefined : traced;
}

/** Where a place in a served script is in the user's source now. A package's code has none. */
export const findSourcePlace = (served: ServedPlace): Promise<SourcePlace | undefined> =>
  findOwnCaller([served]);
