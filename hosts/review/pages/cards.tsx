import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useSize } from '../../../addons/actions/panel/use-size.ts';
import { useVisiblePart } from '../parts/use-visible-part.ts';

interface Props<Item> {
  /** A grid that comes back is scrolled to where the last one with this id was. */
  id: string;
  label: string;
  items: Item[];
  getKey(item: Item): string;
  height: number;
  /** `width` is the room inside the card. */
  render(item: Item, width: number): ReactNode;
}

const MIN_WIDTH = 400;
const GAP = 12;

const scrollTops = new Map<string, number>();

/** A grid of cards, of which only those in view are rendered. */
export function Cards<Item>({ id, label, items, getKey, height, render }: Props<Item>) {
  const list = useRef<HTMLUListElement>(null);
  const room = useSize(list).width + GAP;
  const [from, to] = useVisiblePart(list);
  const columns = Math.max(1, Math.min(items.length, Math.floor(room / (MIN_WIDTH + GAP))));
  const width = Math.floor(room / columns) - GAP;
  const step = height + GAP;
  const first = Math.max(0, Math.floor(from / step)) * columns;
  const shown = width > 0 ? items.slice(first, Math.max(1, Math.ceil(to / step)) * columns) : [];
  const isLaidOut = width > 0;
  useLayoutEffect(() => {
    const scroller = list.current?.closest('[data-scroller]');
    if (!scroller || !isLaidOut) return;
    const remember = () => scrollTops.set(id, scroller.scrollTop);
    scroller.scrollTop = scrollTops.get(id) ?? 0;
    scroller.addEventListener('scroll', remember, { passive: true });
    return () => scroller.removeEventListener('scroll', remember);
  }, [id, isLaidOut]);

  return (
    <ul
      ref={list}
      className="rv-cards"
      aria-label={label}
      style={{ height: Math.ceil(items.length / columns) * step }}
    >
      {shown.map((item, at) => {
        const index = first + at;
        const [left, top] = [(index % columns) * (width + GAP), Math.floor(index / columns) * step];
        return (
          <li
            key={getKey(item)}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ left, top, width, height }}
          >
            {render(item, width - 2)}
          </li>
        );
      })}
    </ul>
  );
}
