import type { ChannelLike } from '../../../channel/types.ts';
import { HIGHLIGHT, REMOVE_HIGHLIGHT } from '../../api/highlight-events.ts';
import { getSelector } from './get-selector.ts';

const POINTER = {
  id: 'previewkit/actions/pointed',
  // High, so that it shows over the story's own highlights.
  priority: 1000,
  styles: { outline: '2px solid #6366f1', backgroundColor: '#6366f133' },
};

/** The root of a node's tree, and of each tree around it up to the document. */
function listRoots(node: Node): Node[] {
  const root = node.getRootNode();
  const host = root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && (root as ShadowRoot).host;
  return host ? [root, ...listRoots(host)] : [root];
}

/** Highlights a node, until the returned function is called. */
export function pointAt(channel: ChannelLike, node: Node): () => void {
  const element = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : node.parentElement;
  if (!element) return () => {};
  let shown: string | undefined;
  const show = (selector: string | undefined) => {
    if (selector === shown) return;
    shown = selector;
    if (selector) channel.emit(HIGHLIGHT, { ...POINTER, selectors: [selector] });
    else channel.emit(REMOVE_HIGHLIGHT, POINTER.id);
  };
  // The selector counts siblings, so it would pass to another element when one comes or goes.
  const observer = new MutationObserver(() => show(getSelector(element)));
  for (const root of listRoots(element)) observer.observe(root, { childList: true, subtree: true });
  show(getSelector(element));
  return () => {
    observer.disconnect();
    show(undefined);
  };
}
