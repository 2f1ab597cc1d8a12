/** Taken now, so that a test's fake timers do not stop the wait. React schedules with it too. */
const schedule = globalThis.setImmediate ?? globalThis.setTimeout;

/** Resolves in a later turn of the event loop. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => schedule(() => resolve()));
