/** Those of the stories that are being drawn. A docs page can have several. */
const signals: AbortSignal[] = [];
let restorers: (() => void)[] = [];

function intercept(target: EventTarget): () => void {
  const own = Object.getOwnPropertyDescriptor(target, 'addEventListener');
  const add = target.addEventListener;
  target.addEventListener = (type, listener, options) => {
    const signal = signals.at(-1);
    if (type !== 'DOMContentLoaded' || !signal) return add.call(target, type, listener, options);
    add.call(target, type, listener, { once: true });
    signal.addEventListener('abort', () => target.removeEventListener(type, listener));
  };
  return () => {
    if (own) Object.defineProperty(target, 'addEventListener', own);
    else Reflect.deleteProperty(target, 'addEventListener');
  };
}

/**
 * Every story gets a `DOMContentLoaded` of its own. A listener that one of them adds must hear only
 * that one, or it would go on to look for its elements in all later stories.
 * @returns What to call when the story's code has run.
 */
export function limitReadyListeners(signal: AbortSignal): () => void {
  if (signals.push(signal) === 1) restorers = [document, window].map(intercept);
  let isActive = true;
  const stop = () => {
    if (!isActive) return;
    isActive = false;
    signal.removeEventListener('abort', stop);
    signals.splice(signals.lastIndexOf(signal), 1);
    if (!signals.length) for (const restore of restorers) restore();
  };
  signal.addEventListener('abort', stop);
  return stop;
}
