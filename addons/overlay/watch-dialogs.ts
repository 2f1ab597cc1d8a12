import { isOwnUi } from './is-own-ui.ts';
import type { Root } from './watch-roots.ts';

/**
 * Calls back when one of the page's modal dialogs opens in a root. Safari before 26 sends no
 * `beforetoggle` for a dialog, but does set its `open` attribute. Returns the teardown.
 */
export function watchDialogs(root: Root, onOpen: () => void): () => void {
  const hasOpened = ({ target }: MutationRecord) =>
    (target as Element).matches('dialog:modal') && !isOwnUi(target);
  const observer = new MutationObserver((records) => records.some(hasOpened) && onOpen());
  observer.observe(root, { subtree: true, attributeFilter: ['open'] });
  return () => observer.disconnect();
}
