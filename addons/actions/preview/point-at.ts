import type { ChannelLike } from '../../../channel/types.ts';
import { getSelector } from './get-selector.ts';

// The highlight addon's events. One addon never imports another.
const HIGHLIGHT = 'storybook/highlight/add';
const REMOVE_HIGHLIGHT = 'storybook/highlight/remove';

const id = 'previewkit/actions/pointed';
const styles = { outline: '2px solid #6366f1', backgroundColor: '#6366f133' };

/** Highlights a node, until the returned function is called. */
export function pointAt(channel: ChannelLike, node: Node): () => void {
  const element = node.nodeType === 1 ? (node as Element) : node.parentElement;
  if (!element) return () => {};
  let shown: string | undefined;
  const show = (selector: string | undefined) => {
    if (selector === shown) return;
    shown = selector;
    if (selector) channel.emit(HIGHLIGHT, { id, selectors: [selector], priority: 1000, styles });
    else channel.emit(REMOVE_HIGHLIGHT, id);
  };
  // The selector counts siblings, so it would pass to another element when one comes or goes.
  const observer = new MutationObserver(() => show(getSelector(element)));
  for (let each: Node | undefined = element; each; each = (each as ShadowRoot).host) {
    each = each.getRootNode();
    observer.observe(each, { childList: true, subtree: true });
    if (each.nodeType !== 11) break;
  }
  show(getSelector(element));
  return () => {
    observer.disconnect();
    show(undefined);
  };
}
