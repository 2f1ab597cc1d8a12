// Taken now, so that neither a test's fake timers nor the watch on a story's timers applies.
const { setTimeout } = globalThis;
const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };
/** React schedules with it too. */
const schedule = setImmediate ?? setTimeout;

/** Resolves in a later turn of the event loop. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => schedule(() => resolve()));

/** Resolves in a later task, without the least delay that nested timers have. */
export const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });

/** Waits in real time. */
export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** A browser reports a rejection in a task of its own, which may come after the first timer. */
export async function waitForRejections(): Promise<void> {
  await nextTurn();
  await nextTurn();
}
