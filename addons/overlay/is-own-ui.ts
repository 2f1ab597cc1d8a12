/** The attribute on every host element of previewkit's own UI. */
export const OWN_UI = 'data-previewkit';

/** Whether a node is, or is inside, previewkit's own UI, across any number of shadow roots. */
export function isOwnUi(node: Node | null | undefined): boolean {
  for (let at = node; at; at = (at.getRootNode() as Partial<ShadowRoot>).host) {
    const element = at.nodeType === Node.ELEMENT_NODE ? (at as Element) : at.parentElement;
    if (element?.closest(`[${OWN_UI}]`)) return true;
  }
  return false;
}
