import type { Renderer } from '../renderer.ts';

const ROUNDS = 30;
/** More tasks than lie between a render and the one that its effect asks for. */
const TASKS_PER_ROUND = 10;

/**
 * Whether each render leads straight to the next. It looks between tasks that take next to no time,
 * so a stream, a worker or an observer leaves a gap, however slow the machine is.
 */
export async function rendersByItself({ countRenders }: Renderer): Promise<boolean> {
  const { port1, port2 } = new MessageChannel();
  const nextTask = () =>
    new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
  let hasGap = false;
  for (let round = 0; round < ROUNDS && !hasGap; round++) {
    const before = countRenders?.();
    for (let task = 0; task < TASKS_PER_ROUND && countRenders?.() === before; task++)
      await nextTask();
    hasGap = countRenders?.() === before;
  }
  port1.close();
  return !hasGap;
}
