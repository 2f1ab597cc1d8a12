import { getRect } from '../../overlay/geometry/client-rects.ts';
import { computeIntersection, type Rect } from '../../overlay/geometry/shapes.ts';
import { OFF_GRID_MARK } from '../scene/format.ts';

/** A page that is one of many frames can hide the list of keys with `--pk-measure-hint: 0`. */
export const HINT_CSS = `
[data-layer="measure"] canvas { position: absolute; top: 0; left: 0; }
.pk-measure-hint {
  position: absolute; left: 8px; box-sizing: border-box; max-width: calc(100% - 16px);
  display: flex; flex-wrap: wrap; gap: 2px 12px; padding: 4px 9px;
  border: 1px solid #ffffff40; border-radius: 6px; background: #1c2029; color: #c9ced8;
  font: 11px/16px ui-sans-serif, system-ui, sans-serif; white-space: nowrap;
  opacity: var(--pk-measure-hint, 1);
}
.pk-measure-hint[hidden] { display: none; }
@media (pointer: coarse) { .pk-measure-hint { opacity: 0; } }
.pk-measure-hint kbd { font: inherit; font-weight: 700; color: #ffffff; }
.pk-measure-status {
  position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%);
}
`;

const MARGIN = 8;
/** The viewport has to be this many times as high as the hint, or the hint would be in the way. */
const ROOM_NEEDED = 3;

/** In each entry, keys and words take turns. */
const KEYS = [
  ['Alt-click', 'or', 'Alt+Enter', 'pin'],
  ['Esc', 'unpin'],
  ['↑', 'parent'],
  ['↓', 'child'],
  ['← →', 'siblings'],
];

export interface Hint {
  /** Shows the keys, and what the mark on a label means if any can have it. */
  update(isShown: boolean, legend: string | undefined): void;
  /** Where it would stand to leave `subject` uncovered, if it is shown and there is room for it. */
  getPlace(viewport: Rect, subject: Rect | undefined): Rect | undefined;
  moveTo(place: Rect | undefined): void;
  /** Tells screen readers, which cannot see the canvas. */
  announce(text: string): void;
}

/** Adds the list of keys to a layer, and a live region. */
export function createHint(parent: HTMLElement): Hint {
  const create = (tag: string, text = '', className = '') =>
    Object.assign(document.createElement(tag), { textContent: text }, className && { className });
  const hint = create('div', '', 'pk-measure-hint');
  const status = create('div', '', 'pk-measure-status');
  hint.hidden = true;
  status.setAttribute('role', 'status');
  parent.append(hint, status);
  let shownLegend: string | undefined;

  return {
    update(isShown, legend) {
      if (hint.hidden !== isShown && legend === shownLegend) return;
      hint.hidden = !isShown;
      shownLegend = legend;
      const entries = legend ? [...KEYS, [OFF_GRID_MARK, legend]] : KEYS;
      hint.replaceChildren(
        ...entries.map((parts) => {
          const entry = create('span');
          entry.append(
            ...parts.map((part, index) => (index % 2 === 0 ? create('kbd', part) : ` ${part} `)),
          );
          return entry;
        }),
      );
    },
    getPlace(viewport, subject) {
      if (hint.hidden) return undefined;
      const { left, right, height } = getRect(hint);
      if (height * ROOM_NEEDED > viewport.bottom - viewport.top) return undefined;
      const at = (top: number) => ({ top, right, bottom: top + height, left });
      const [low, high] = [at(viewport.bottom - MARGIN - height), at(viewport.top + MARGIN)];
      const covers = (place: Rect) => subject && computeIntersection(place, subject);
      return covers(low) && !covers(high) ? high : low;
    },
    moveTo(place) {
      hint.style.visibility = place ? '' : 'hidden';
      if (place) hint.style.top = `${place.top}px`;
    },
    announce(text) {
      status.textContent = text;
    },
  };
}
