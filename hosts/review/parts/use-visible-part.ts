import { type RefObject, useEffect, useState } from 'react';

/** The part is told in steps of this many pixels, so that not every scroll renders. */
const STEP = 200;

/** The stretch of a long list that is in its scroller's view or near it, from the list's top. */
export function useVisiblePart(list: RefObject<HTMLElement | null>): [top: number, bottom: number] {
  const [top, setTop] = useState(0);
  const [height, setHeight] = useState(innerHeight);
  useEffect(() => {
    const element = list.current;
    const scroller = element?.closest('[data-scroller]');
    if (!element || !scroller) return;
    const measure = () => {
      const hidden = scroller.getBoundingClientRect().top - element.getBoundingClientRect().top;
      setTop(Math.floor(hidden / STEP) * STEP);
      setHeight(scroller.clientHeight);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(scroller);
    observer.observe(element);
    scroller.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      scroller.removeEventListener('scroll', measure);
    };
  }, [list]);
  return [top - STEP, top + height + 2 * STEP];
}
