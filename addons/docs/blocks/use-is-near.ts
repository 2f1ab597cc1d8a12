import { type RefObject, useEffect, useState } from 'react';

/** About a screen, so that a story is there by the time that it scrolls into view. */
const MARGIN = '600px';

/** Whether an element has ever been near the screen. */
export function useIsNear(ref: RefObject<Element | null>): boolean {
  const [isNear, setIsNear] = useState(false);
  useEffect(() => {
    if (isNear || !ref.current) return;
    const show = () => setIsNear(true);
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && show(),
      // In a frame, the margin only counts with the frame's own document as the root.
      { root: document, rootMargin: MARGIN },
    );
    observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref, isNear]);
  return isNear;
}
