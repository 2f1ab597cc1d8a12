import { getRect } from '../../overlay/geometry/client-rects.ts';
import { computeSize } from '../../overlay/geometry/shapes.ts';
import { toPageRect } from '../../overlay/iframes/iframe-space.ts';
import { getBounds } from '../marks/get-bounds.ts';
import type { Match } from '../store/types.ts';
import type { ClickEventDetails } from '../types.ts';

export function getDetails({ element, selectors }: Match): ClickEventDetails {
  const bounds = toPageRect(getBounds(element) ?? getRect(element), element.ownerDocument);
  const { localName, tagName, attributes, outerHTML } = element;
  return {
    top: bounds.top + scrollY,
    left: bounds.left + scrollX,
    ...computeSize(bounds),
    selectors: [...selectors],
    element: {
      localName,
      tagName,
      attributes: Object.fromEntries([...attributes].map(({ name, value }) => [name, value])),
      outerHTML,
    },
  };
}
