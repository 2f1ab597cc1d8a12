import { isSignal } from './routing/signals.ts';

/** A Server Component runs in the browser here, which React warns of on each render. */
const ASYNC_WARNINGS =
  /Only Server Components can be async|suspended by an uncached promise|async\/await is not yet supported in Client Components/;

let isInstalled = false;
let hidesAsync = false;

/** Keeps out of the console what React takes for faults. React 18 logs every redirect that is caught. */
export function quietConsole(rendersAsync: boolean): void {
  hidesAsync = rendersAsync;
  if (isInstalled) return;
  isInstalled = true;
  const { error } = console;
  console.error = (...args: unknown[]) => {
    const [first] = args;
    const isAsyncWarning = hidesAsync && typeof first === 'string' && ASYNC_WARNINGS.test(first);
    if (!isAsyncWarning && !isSignal(first)) error.apply(console, args);
  };
}
