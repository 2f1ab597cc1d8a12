/** The tag of the custom element that drew an element: its own, or its shadow root's host's. */
export function nameComponent(element: Element): string | undefined {
  if (element.localName.includes('-')) return element.localName;
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? root.host.localName : undefined;
}
