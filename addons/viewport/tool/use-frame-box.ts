import { useLayoutEffect, useState } from 'react';
import type { Size } from '../custom-size.ts';
import type { ViewportStyles } from '../types.ts';

export type Box = Size & { left: number; top: number };

/**
 * Gives the frame a size while the component is mounted, and returns its box in its parent. Only
 * its style changes: a frame that moves in the DOM loads again.
 */
export function useFrameBox(
  frame: HTMLElement,
  { width, height }: ViewportStyles,
): Box | undefined {
  const [box, setBox] = useState<Box>();
  useLayoutEffect(() => {
    frame.toggleAttribute('data-viewport', true);
    Object.assign(frame.style, { width, height });
    const measure = () =>
      setBox({
        left: frame.offsetLeft,
        top: frame.offsetTop,
        width: frame.offsetWidth,
        height: frame.offsetHeight,
      });
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(frame);
    observer.observe(frame.parentElement as HTMLElement);
    return () => {
      observer.disconnect();
      frame.removeAttribute('data-viewport');
      Object.assign(frame.style, { width: '', height: '' });
    };
  }, [frame, width, height]);
  return box;
}
