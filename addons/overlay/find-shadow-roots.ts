import { isIframe } from './iframes/iframe-tree.ts';
import { OWN_UI } from './is-own-ui.ts';

export interface SearchListeners {
  /** Hears of each custom element that has no open root, as it may get one later. */
  onCustomElement?(element: Element): void;
  onIframe?(iframe: HTMLIFrameElement): void;
}

/** The open shadow roots at and under a node, at any depth, without those of our own UI. */
export function findShadowRoots(
  start: Document | ShadowRoot | Element,
  { onCustomElement, onIframe }: SearchListeners = {},
): ShadowRoot[] {
  const found: ShadowRoot[] = [];
  const visit = (element: Element) => {
    const root = element.shadowRoot;
    if (root) {
      if (!element.closest(`[${OWN_UI}]`)) found.push(root);
    } else if (isIframe(element)) onIframe?.(element);
    else if (onCustomElement && element.localName.includes('-')) onCustomElement(element);
  };
  const scan = (parent: ParentNode) => {
    if (!parent.firstElementChild) return;
    const all = parent.querySelectorAll('*');
    for (let index = 0; index < all.length; index++) visit(all[index] as Element);
  };
  if ('localName' in start) visit(start);
  scan(start);
  // The list grows as it is read, which reaches nested roots without recursion.
  for (const root of found) scan(root);
  return found;
}
