/** The element that `element` is laid out in: its slot, its parent, or its shadow root's host. */
export const getFlatParent = (element: Element): Element | null =>
  element.assignedSlot ??
  element.parentElement ??
  (element.parentNode as ShadowRoot | null)?.host ??
  null;

/** An element and all that it is laid out in, innermost first. */
export function getLineage(element: Element | null): Element[] {
  const lineage = [];
  for (let each = element; each; each = getFlatParent(each)) lineage.push(each);
  return lineage;
}

/** The nodes laid out in `element`: its open shadow root's, those assigned to it, or its own. */
export function getFlatChildNodes(element: Element): Iterable<Node> {
  const assigned = element.localName === 'slot' && (element as HTMLSlotElement).assignedNodes?.();
  return assigned && assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes;
}

/** Whether `element` itself is in the top layer, where no ancestor transforms or clips it. */
export function isInTopLayer(element: Element): boolean {
  return (
    element.ownerDocument.fullscreenElement === element ||
    ((element.localName === 'dialog' || element.hasAttribute('popover')) &&
      element.matches(':is(:modal, :popover-open)'))
  );
}

/** The nearest element whose transform and clip reach `element`. The top layer has none. */
export const getRenderParent = (element: Element): Element | null =>
  isInTopLayer(element) ? null : getFlatParent(element);
