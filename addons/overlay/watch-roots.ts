import { findShadowRoots } from './find-shadow-roots.ts';
import { isInPage } from './iframes/iframe-tree.ts';
import { noteIframe, watchIframes } from './iframes/watch-iframes.ts';
import { isDocument } from './is-kind.ts';
import { isOwnUi } from './is-own-ui.ts';

export type Root = Document | ShadowRoot;

export interface RootsOptions {
  /** Called for the document and each open shadow root, now or later. Returns its teardown. */
  onRoot(root: Root): () => void;
  /** Called when the page's nodes have changed in any root, perhaps only in style attributes. */
  onChange(onlyStyles: boolean): void;
  /** Whether changes to attributes and text count too. @default false */
  details?: boolean;
  /** Whether the documents in iframes of our origin, and their shadow roots, count too. @default false */
  iframes?: boolean;
}

export interface RootsWatcher {
  /** The document, then each other root in the page. */
  list(): Root[];
  /** Searches the whole page again: `attachShadow` on an existing element is no mutation. */
  rescan(): void;
  stop(): void;
}

/** Follows the document and its open shadow roots: mutations and most events stop at a root. */
export function watchRoots({
  onRoot,
  onChange,
  details = false,
  iframes = false,
}: RootsOptions): RootsWatcher {
  const roots = new Map<Root, () => void>();
  /** The names that have been waited for. Each window has its own custom elements. */
  const awaited = new WeakMap<Document, Set<string>>();
  let isStarted = false;
  const observer = new MutationObserver(handle);

  function add(root: Root) {
    if (roots.has(root)) return;
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributes: details,
      characterData: details,
    });
    roots.set(root, onRoot(root));
  }

  function awaitUpgrade({ localName, ownerDocument }: Element) {
    const registry = ownerDocument.defaultView?.customElements;
    const names = awaited.get(ownerDocument) ?? new Set();
    if (!registry || names.has(localName) || registry.get(localName)) return;
    awaited.set(ownerDocument, names.add(localName));
    registry.whenDefined(localName).then(
      () => {
        if (!roots.has(ownerDocument)) return;
        scan(ownerDocument);
        onChange(false);
      },
      // Names such as SVG's font-face have a hyphen and can never be defined.
      () => {},
    );
  }

  function scan(start: Root | Element) {
    const listeners = { onCustomElement: awaitUpgrade, onIframe: iframes ? noteIframe : undefined };
    for (const root of findShadowRoots(start, listeners)) add(root);
  }

  function drop(root: Root) {
    roots.get(root)?.();
    roots.delete(root);
  }

  function dropDetached() {
    for (const root of roots.keys()) if (!isInPage(root)) drop(root);
  }

  function addInner(inner: Document) {
    add(inner);
    scan(inner);
    if (isStarted) onChange(false);
    return () => {
      drop(inner);
      dropDetached();
      if (isStarted) onChange(false);
    };
  }

  function handle(all: MutationRecord[]) {
    if (all.every(({ target }) => isOwnUi(target))) return;
    let removed = false;
    for (const record of all) {
      if (record.type !== 'childList') continue;
      removed ||= record.removedNodes.length > 0;
      for (const node of record.addedNodes) {
        if (node.nodeType === Node.ELEMENT_NODE && isInPage(node)) scan(node as Element);
      }
    }
    if (removed) dropDetached();
    onChange(all.every(({ attributeName }) => attributeName === 'style'));
  }

  add(document);
  const stopIframes = iframes ? watchIframes(addInner) : undefined;
  scan(document);
  isStarted = true;

  return {
    // An iframe's document is gone a moment before we hear of it.
    list: () => [...roots.keys()].filter(isInPage),
    rescan() {
      for (const root of roots.keys()) if (isDocument(root) && isInPage(root)) scan(root);
    },
    stop() {
      isStarted = false;
      stopIframes?.();
      observer.disconnect();
      for (const teardown of roots.values()) teardown();
      roots.clear();
    },
  };
}
