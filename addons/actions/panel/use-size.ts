import { type RefObject, useLayoutEffect, useState } from 'react';

/** Used where nothing is laid out, as in happy-dom, so that tests still see rows. */
export const ASSUMED_SIZE = { width: 800, height: 2400 };

/** The inner size of an element. It is zero while the element is hidden. */
export function useSize(ref: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () => {
      const hasLayout = element.ownerDocument.documentElement.clientWidth > 0;
      const { width, height } = hasLayout
        ? { width: element.clientWidth, height: element.clientHeight }
        : ASSUMED_SIZE;
      setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    measure();
    // An observer reports with the frames of its own window, and the panel may be in another.
    const Observer = element.ownerDocument.defaultView?.ResizeObserver;
    const observer = Observer && new Observer(measure);
    observer?.observe(element);
    return () => observer?.disconnect();
  }, [ref]);
  return size;
}
