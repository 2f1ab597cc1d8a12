import { type RefObject, useEffect } from 'react';
import { getInspector } from '../../../addons/measure/session/inspector.ts';
import { findHovered, trackPointer } from '../../../addons/measure/session/track-pointer.ts';
import { STAND_IN } from '../../../addons/overlay/stand-ins.ts';
import { selectMarked } from './create-stand-ins.ts';

const STAND_INS = `[${STAND_IN}]`;

/** Measures the first change in a picture, so that the arrow keys have a place to start from. */
function chooseStart(pane: Element, cause = ''): void {
  const element = [selectMarked(cause), '[data-causes]', STAND_INS]
    .map((selector) => pane.querySelector(selector))
    .find(Boolean);
  if (element) getInspector().choose({ element, trail: [] });
}

/**
 * Measures the stand-ins in `stage`.
 * @param picture Measuring starts anew when this changes.
 */
export function useMeasure(
  stage: RefObject<HTMLElement | null>,
  isOn: boolean,
  picture: string,
  cause?: string,
): void {
  useEffect(trackPointer, []);
  useEffect(() => {
    const root = stage.current;
    if (!isOn || !root) return;
    const stop = getInspector().start(root, STAND_INS);
    const sheets = [...root.querySelectorAll('.rv-sheet')];
    const focused = sheets.findLast((each) => each.closest('.rv-pane')?.matches(':focus-visible'));
    const start = focused ?? (findHovered()?.closest('.rv-pane') ? undefined : sheets.at(-1));
    if (start) chooseStart(start, cause);
    const onFocus = ({ target }: FocusEvent) => {
      const pane = target as Element;
      if (pane.matches('.rv-pane:focus-visible')) chooseStart(pane, cause);
    };
    root.addEventListener('focusin', onFocus);
    return () => {
      root.removeEventListener('focusin', onFocus);
      stop();
    };
  }, [stage, isOn, picture, cause]);
}
