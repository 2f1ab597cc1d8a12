import { type RefObject, useEffect } from 'react';

/** How much of the next tab shows beside the selected one, so that it can be seen and clicked. */
const PEEK = 32;

/** Scrolls a row of tabs that is too narrow for them all to the selected one, and nothing around it. */
export function useTabInView(row: RefObject<HTMLElement | null>, selectedId?: string): void {
  useEffect(() => {
    const element = row.current;
    if (!element || !selectedId) return undefined;
    // A window of the dock's own has observers of its own.
    const { ResizeObserver } = element.ownerDocument.defaultView ?? window;
    // jsdom has none, and no layout either.
    if (!ResizeObserver) return undefined;
    const observer = new ResizeObserver(() => {
      const tab = element.querySelector('[aria-selected="true"]')?.getBoundingClientRect();
      if (!tab) return;
      const { left, right, width } = element.getBoundingClientRect();
      const peek = Math.max(0, Math.min(PEEK, (width - tab.width) / 2));
      element.scrollLeft +=
        Math.min(0, tab.left - peek - left) || Math.max(0, tab.right + peek - right);
    });
    // A count that appears on any tab moves those after it.
    for (const each of [element, ...element.children]) observer.observe(each);
    return () => observer.disconnect();
  }, [row, selectedId]);
}
