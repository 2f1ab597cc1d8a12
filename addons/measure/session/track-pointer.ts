import { getSharedState } from '../../api/shared-state.ts';
import { getEventPoint } from '../../overlay/iframes/iframe-space.ts';
import { getInnerDocument } from '../../overlay/iframes/iframe-tree.ts';
import { listenInPage } from '../../overlay/iframes/listen-in-page.ts';
import type { Point } from '../types.ts';

/** @internal */
declare module '../../api/shared-state.ts' {
  interface SharedStates {
    'measure.pointer': { at?: Point };
  }
}

/** It outlives each story, since a pointer that rests sends nothing to the next one. */
const getState = () => getSharedState('measure.pointer', () => ({}));

/** Whether the pointer has left its document. A lifted finger keeps its last place. */
const isLeaving = (event: PointerEvent): boolean =>
  event.type === 'pointerout' && !event.relatedTarget && event.pointerType !== 'touch';

/** Notes where the pointer is, and nothing more. This is all that runs while measuring is off. */
export function trackPointer(): () => void {
  const state = getState();
  const types = ['pointermove', 'pointerover', 'pointerdown', 'pointerout'];
  return listenInPage<PointerEvent>(types, (event) => {
    state.at = isLeaving(event) ? undefined : getEventPoint(event);
  });
}

export const getPointer = (): Point | undefined => getState().at;

function findHoveredIn(root: ParentNode): Element | undefined {
  const hovered = [...root.querySelectorAll(':hover')].at(-1);
  const innerRoot = hovered && (hovered.shadowRoot ?? getInnerDocument(hovered));
  return (innerRoot && findHoveredIn(innerRoot)) ?? hovered;
}

/** The innermost `:hover` element, for a pointer that has not moved since before it was tracked. */
export function findHovered(): Element | undefined {
  if (!document.documentElement.matches(':hover')) return undefined;
  return findHoveredIn(document);
}
