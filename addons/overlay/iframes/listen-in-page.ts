import { listenTo } from '../listen-to.ts';
import { watchIframes } from './watch-iframes.ts';

/** `listenTo` on our window and on that of each iframe of our origin, whose events stay inside it. */
export function listenInPage<E extends Event = Event>(
  types: readonly string[],
  listener: (event: E) => void,
  options?: AddEventListenerOptions,
): () => void {
  const stopOwn = listenTo(window, types, listener, options);
  const stopInner = watchIframes((inner) => listenTo(inner.defaultView, types, listener, options));
  return () => {
    stopOwn();
    stopInner();
  };
}
