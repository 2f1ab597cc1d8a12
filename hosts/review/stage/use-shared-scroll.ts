import { type RefObject, type UIEvent, useLayoutEffect, useRef, useState } from 'react';
import type { Point } from '../../../addons/overlay/geometry/shapes.ts';

/**
 * Scrolls the panes in `stage` as one. They go to `start` whenever it or `arrangement` changes,
 * until the user scrolls. From then on they keep the story's point that is in their middle.
 */
export function useSharedScroll(
  stage: RefObject<HTMLElement | null>,
  start: Point,
  scale: number,
  arrangement: string,
) {
  const [scroll, setScroll] = useState(start);
  const middle = useRef<Point>(undefined);
  /** Where each pane was last put, to tell the user's scrolling from our own. */
  const [placed] = useState(() => new WeakMap<Element, string>());

  const getPanes = () => [...(stage.current?.querySelectorAll('.rv-pane') ?? [])];
  const read = (pane: Element) => ({ x: pane.scrollLeft, y: pane.scrollTop });
  function place({ x, y }: Point, source?: Element) {
    const panes = getPanes();
    for (const pane of panes) {
      if (pane !== source) pane.scrollTo(x, y);
      placed.set(pane, JSON.stringify(read(pane)));
    }
    if (panes[0]) setScroll(read(panes[0]));
  }

  useLayoutEffect(() => {
    const [pane] = getPanes();
    const kept = pane &&
      middle.current && {
        x: middle.current.x * scale - pane.clientWidth / 2,
        y: middle.current.y * scale - pane.clientHeight / 2,
      };
    place(kept ?? start);
  }, [start.x, start.y, scale, arrangement]);

  function onScroll({ currentTarget: pane }: UIEvent) {
    const now = read(pane);
    if (placed.get(pane) === JSON.stringify(now)) return;
    middle.current = {
      x: (now.x + pane.clientWidth / 2) / scale,
      y: (now.y + pane.clientHeight / 2) / scale,
    };
    place(now, pane);
  }

  function reset() {
    middle.current = undefined;
    place(start);
  }

  /** As if the user had scrolled there. */
  const scrollTo = ({ x, y }: Point) => getPanes()[0]?.scrollTo(x, y);

  return { scroll, onScroll, scrollTo, reset };
}
