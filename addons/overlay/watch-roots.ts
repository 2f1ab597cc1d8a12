import { findShadowRoots } from './find-shadow-roots.ts';
import { isOwnUi } from './is-own-ui.ts';

export type Root = Document | ShadowRoot;

export interface RootsOptions {
  /** Called for the document and each open shadow root, now or later. Returns its teardown. */
  onRoot(root: Root): () => void;
  /** Called when the page's nodes have changed in any root, perhaps only in style attributes. */
  onChange(onlyStyles: boolean): void;
  /** Whether changes to attributes and text count too. @default false */
  details?: boolean;
}

export interface RootsWatcher {
  /** The document, then each open shadow root in the page. */
  list(): Root[];
  /** Searches the whole page again: `attachShadow` on an element in place makes no sound. */
  rescan(): void;
  stop(): void;
}

/** Follows the document and its open shadow roots: mutations and most events stop at a root. */
export function watchRoots({ onRoot, onChange, details = false }: RootsOptions): RootsWatcher {
  const roots = new Map<Root, () => void>();
  const awaited = new Set<string>();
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

  function awaitUpgrade({ localName }: Element) {
    if (awaited.has(localName) || customElements.get(localName)) return;
    awaited.add(localName);
    customElements.whenDefined(localName).then(
      () => {
        if (!roots.size) return;
        scan(document);
        onChange(false);
      },
      // Names such as SVG's font-face have a hyphen and can never be defined.
      () => {},
    );
  }

  function scan(start: Root | Element) {
    for (const root of findShadowRoots(start, awaitUpgrade)) add(root);
  }

  function dropDetached() {
    for (const [root, teardown] of roots) {
      if (root.isConnected) continue;
      teardown();
      roots.delete(root);
    }
  }

  function handle(all: MutationRecord[]) {
    if (all.every(({ target }) => isOwnUi(target))) return;
    let removed = false;
    for (const record of all) {
      if (record.type !== 'childList') continue;
      removed ||= record.removedNodes.length > 0;
      for (const node of record.addedNodes) {
        if (node.nodeType === Node.ELEMENT_NODE && node.isConnected) scan(node as Element);
      }
    }
    if (removed) dropDetached();
    onChange(all.every(({ attributeName }) => attributeName === 'style'));
  }

  add(document);
  scan(document);

  return {
    list: () => [...roots.keys()],
    rescan: () => scan(document),
    stop() {
      observer.disconnect();
      for (const teardown of roots.values()) teardown();
      roots.clear();
    },
  };
}
