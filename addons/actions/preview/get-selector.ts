/**
 * A selector that matches this element alone, with `>>>` for each step into a shadow root. There is
 * none for an element that is detached, in another document, or in a closed shadow root.
 */
export function getSelector(element: Element): string | undefined {
  if (!element.isConnected || element.ownerDocument !== document) return undefined;
  const steps: string[] = [];
  let top = element;
  while (top.parentElement) {
    steps.unshift(getStep(top));
    top = top.parentElement;
  }
  if (top === document.documentElement) return [':root', ...steps].join(' > ');
  const { host, mode } = top.parentNode as ShadowRoot;
  const outer = mode === 'open' && getSelector(host);
  return outer ? `${outer} >>> ${[':host', getStep(top), ...steps].join(' > ')}` : undefined;
}

function getStep(element: Element): string {
  let position = 1;
  for (let each = element.previousElementSibling; each; each = each.previousElementSibling) {
    position++;
  }
  return `${CSS.escape(element.localName)}:nth-child(${position})`;
}
