import { nextTask } from '../../next-turn.ts';

// Taken before anything can replace them.
const { requestAnimationFrame } = globalThis;

export const realNow = performance.now.bind(performance);

/** Resolves once the page has been drawn, and its observers have been told. */
export async function passFrame(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await nextTask();
}
