// Taken before anything can replace them.
const { setTimeout, requestAnimationFrame } = globalThis;

export const realNow = performance.now.bind(performance);

export const realSleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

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

/** Resolves once the page has been drawn, and its observers have been told. */
export async function passFrame(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await nextTask();
}
