import { type KeyboardEvent, type PointerEvent, useRef } from 'react';

/** For each edge: its keys, and a pointer's position along the way that the pane grows. */
const EDGES = {
  top: {
    grow: 'ArrowUp',
    shrink: 'ArrowDown',
    getPosition: (event: PointerEvent) => -event.clientY,
  },
  right: {
    grow: 'ArrowRight',
    shrink: 'ArrowLeft',
    getPosition: (event: PointerEvent) => event.clientX,
  },
  left: {
    grow: 'ArrowLeft',
    shrink: 'ArrowRight',
    getPosition: (event: PointerEvent) => -event.clientX,
  },
};

export interface SplitterProps {
  label: string;
  /** The edge of the pane that the splitter lies on. The pane needs `position: relative`. */
  edge: keyof typeof EDGES;
  size: number;
  min: number;
  max: number;
  onResize(size: number): void;
}

const KEY_STEP = 24;

/** A handle that resizes its pane, by pointer or by keyboard. */
export function Splitter({ label, edge, size, min, max, onResize }: SplitterProps) {
  const offset = useRef(0);
  const resize = (next: number) => onResize(Math.round(Math.max(min, Math.min(max, next))));
  const { grow, shrink, getPosition } = EDGES[edge];
  const onKeyDown = (event: KeyboardEvent) => {
    const next = { [grow]: size + KEY_STEP, [shrink]: size - KEY_STEP, Home: min, End: max }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    resize(next);
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: an <hr> is no widget, and this one takes input.
    <div
      className={`pk-splitter pk-splitter-${edge}`}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={edge === 'top' ? 'horizontal' : 'vertical'}
      aria-valuenow={size}
      aria-valuemin={min}
      aria-valuemax={max}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        // Capture keeps the moves coming while the pointer is over an iframe.
        event.currentTarget.setPointerCapture(event.pointerId);
        event.preventDefault();
        offset.current = size - getPosition(event);
      }}
      onPointerMove={(event) => {
        if (event.currentTarget.hasPointerCapture(event.pointerId))
          resize(offset.current + getPosition(event));
      }}
    />
  );
}
