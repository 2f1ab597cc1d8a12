import { useState } from 'react';

export const ZOOM_LEVELS = [0.25, 0.5, 0.75, 0.9, 1, 1.1, 1.25, 1.5, 2, 3, 4, 8];

export interface Zoom {
  level: number;
  set(level: number): void;
  /** Goes to the next level up or down, if there is one. */
  step(direction: 1 | -1): void;
}

/** How large stories are drawn. A docs page is never zoomed, and leaves the level for the next story. */
export function useZoom(isDocs: boolean): Zoom {
  const [level, set] = useState(1);
  if (isDocs) return { level: 1, set() {}, step() {} };
  return {
    level,
    set,
    step: (direction) => set((now) => ZOOM_LEVELS[ZOOM_LEVELS.indexOf(now) + direction] ?? now),
  };
}
