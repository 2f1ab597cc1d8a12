/**
 * Listens to several events in the capture phase, where the page's handlers cannot hide them.
 * Listeners are passive unless `options` says otherwise. Returns the function that removes them.
 */
export function listenTo<E extends Event = Event>(
  target: EventTarget | null | undefined,
  types: readonly string[],
  listener: (event: E) => void,
  options?: AddEventListenerOptions,
): () => void {
  const all = { capture: true, passive: true, ...options };
  for (const type of types) target?.addEventListener(type, listener as EventListener, all);
  return () => {
    // The window of an iframe that has gone on to another origin has no prototype, and would throw.
    if (!target || !Object.getPrototypeOf(target)) return;
    for (const type of types) target.removeEventListener(type, listener as EventListener, all);
  };
}
