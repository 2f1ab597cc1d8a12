import { SCROLL_EVENTS } from '../../../addons/api/listen-first.ts';

/**
 * An event that reads like the original, but stays in its shadow tree. To the browser it is a plain
 * `Event` with no default action, so that a click does not tick a checkbox twice.
 */
function createCopy(event: Event, path: EventTarget[]): Event {
  const cancelable = event.cancelable && !SCROLL_EVENTS.includes(event.type);
  const copy = new Event(event.type, { bubbles: event.bubbles, cancelable });
  for (const name in event) {
    if (name in copy) continue;
    Object.defineProperty(copy, name, {
      enumerable: true,
      get() {
        const value = Reflect.get(event, name);
        return typeof value === 'function' ? value.bind(event) : value;
      },
    });
  }
  copy.composedPath = () => [...path];
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(event));
}

/**
 * Gives the listeners inside `root` an event that was stopped at the window. The original still
 * does its default action, such as typing a letter, unless one of them cancels it.
 */
export function relayEvent(event: Event, root: ShadowRoot): void {
  const path = event.composedPath();
  let target = path[0] as Node;
  // A panel's web components have shadow trees of their own, and each needs a copy.
  while (target !== root.host && target.isConnected) {
    const tree = target.getRootNode() as ShadowRoot;
    const copy = createCopy(event, path);
    let goesOn = !event.bubbles;
    const noteArrival = (arrived: Event) => {
      if (arrived === copy) goesOn = !copy.cancelBubble;
    };
    tree.addEventListener(event.type, noteArrival, { passive: true });
    if (!target.dispatchEvent(copy)) event.preventDefault();
    tree.removeEventListener(event.type, noteArrival);
    if (!goesOn) return;
    target = tree.host;
  }
}
