import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import type { Line } from './lines.ts';

export const LINE_HEIGHT = 24;
/** Lines rendered beyond each edge, so that a scroll shows no gap before the next render. */
const OVERSCAN = 8;
/** Zoom makes scroll positions fractional. */
const SLACK = 4;

interface Position {
  isFollowing: boolean;
  top: number;
  /** The line at the top edge, which stays in place when lines before it come and go. */
  anchor?: { key: string; offset: number };
  /** A line to bring into view, with its children, at the next layout. */
  reveal?: string;
}

const getEnd = (element: HTMLElement) => element.scrollHeight - element.clientHeight;

/** The nearest scroll position that shows the lines `first` to `last`, or at least the first. */
const computeRevealing = (top: number, height: number, first: number, last: number) =>
  Math.min(Math.max(top, (last + 1) * LINE_HEIGHT - height), first * LINE_HEIGHT);

function computeTop(position: Position, lines: Line[], height: number, end: number): number {
  const { isFollowing, anchor, reveal } = position;
  const find = (key: string | undefined) => lines.findIndex((line) => line.key === key);
  if (isFollowing && !reveal) return end;
  const anchored = find(anchor?.key);
  const top = anchored < 0 ? 0 : anchored * LINE_HEIGHT + (anchor?.offset ?? 0);
  const first = reveal ? find(reveal) : -1;
  if (first < 0) return top;
  let last = first;
  while (lines[last + 1]?.key.startsWith(`${reveal}-`)) last++;
  return computeRevealing(top, height, first, last);
}

/**
 * Scrolls a list of lines of one height, and says which to render. It follows the end until the
 * user scrolls away, and then keeps the lines in view where they are. A library for virtual lists
 * would replace only `range`: measuring rows, its main job, is not needed for lines of one height.
 */
export function useLineScroll(ref: RefObject<HTMLElement | null>, lines: Line[], height: number) {
  const position = useRef<Position>({ isFollowing: true, top: 0 });
  const laidOut = useRef(lines);
  const [first, setFirst] = useState(0);
  const [isFollowing, setFollowing] = useState(true);

  function remember(): void {
    const element = ref.current;
    // A hidden panel has no scroll position, and gets its old one back when it is shown.
    if (!element?.clientHeight) return;
    const top = element.scrollTop;
    const index = Math.max(Math.floor(top / LINE_HEIGHT), 0);
    const key = laidOut.current[index]?.key;
    position.current = {
      isFollowing: top >= getEnd(element) - SLACK,
      top,
      anchor: key === undefined ? undefined : { key, offset: top - index * LINE_HEIGHT },
    };
    setFirst(index);
    setFollowing(position.current.isFollowing);
  }

  function scrollTo(top: number): void {
    // Setting even the same position would stop a smooth scroll.
    if (ref.current && ref.current.scrollTop !== top) ref.current.scrollTop = top;
    remember();
  }

  const wasShown = useRef(false);
  useLayoutEffect(() => {
    const element = ref.current;
    const isShown = !!element?.clientHeight;
    if (element && isShown) {
      const end = getEnd(element);
      const { top, reveal } = position.current;
      // The user can scroll between the last scroll event and this render.
      if (wasShown.current && Math.abs(element.scrollTop - Math.min(top, end)) >= 1) {
        remember();
        position.current.reveal = reveal;
      }
      laidOut.current = lines;
      scrollTo(computeTop(position.current, lines, element.clientHeight, end));
    }
    wasShown.current = isShown;
  }, [lines, height]);

  const count = Math.ceil(height / LINE_HEIGHT);
  const start = isFollowing ? lines.length - count : Math.min(first, lines.length - count);
  return {
    /** The lines to render. */
    range: [Math.max(start - OVERSCAN, 0), Math.max(start, 0) + count + OVERSCAN] as const,
    /** The first line that is wholly in view. */
    getFirstInView: () => Math.ceil(position.current.top / LINE_HEIGHT),
    isFollowing,
    onScroll() {
      // The event of our own scrolling comes late, perhaps after the panel has shrunk.
      if (ref.current?.scrollTop !== position.current.top) remember();
    },
    follow: () => scrollTo(laidOut.current.length * LINE_HEIGHT),
    show: (index: number) =>
      scrollTo(computeRevealing(ref.current?.scrollTop ?? 0, height, index, index)),
    /** Call it before a line opens or closes. */
    showAfterChange(line: Line) {
      position.current.reveal = line.key;
    },
  };
}
