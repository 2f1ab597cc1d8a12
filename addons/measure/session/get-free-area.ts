import type { Rect } from '../../overlay/geometry/shapes.ts';
import { OWN_UI } from '../../overlay/is-own-ui.ts';

/** The part of `area` that is not behind a dock of previewkit's own along the bottom. */
export function getFreeArea({ top, right, bottom, left }: Rect): Rect {
  for (const host of document.documentElement.children) {
    const root = host.getAttribute(OWN_UI) === 'dock' ? host.shadowRoot : null;
    let part = root?.elementFromPoint?.(left + 1, bottom - 1);
    if (!part || part.getRootNode() !== root) continue;
    for (; part; part = part.parentElement) {
      const rect = part.getBoundingClientRect();
      if (rect.height > 0) bottom = Math.min(bottom, rect.top);
    }
  }
  return { top, right, bottom, left };
}
