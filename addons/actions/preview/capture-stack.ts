/** Enough to get through a spy and a component library to the user's own code. */
const MAX_STACK_FRAMES = 30;
/** How many calls get a stack in each period. The rest of a burst pays nothing for it. */
const MAX_STACKS = 100;
const PERIOD_MS = 100;

/** Makes a function that notes who called it. The browser formats a `stack` only when it is read. */
export function createStackCapture(): () => Error | undefined {
  // A story may stop the clock later.
  const now = performance.now.bind(performance);
  let periodEnd = 0;
  let left = 0;
  return () => {
    if (now() >= periodEnd) {
      periodEnd = now() + PERIOD_MS;
      left = MAX_STACKS;
    }
    if (left-- <= 0) return undefined;
    const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
    Reflect.set(Error, 'stackTraceLimit', MAX_STACK_FRAMES);
    const error = new Error();
    Reflect.set(Error, 'stackTraceLimit', limit);
    return error;
  };
}
