/** jsdom has no `adoptedStyleSheets`. */
export const canAdoptStyles = (root: Document | ShadowRoot): boolean => !!root.adoptedStyleSheets;

/**
 * Adds a stylesheet to a document or shadow root, and returns the function that removes it.
 * Constructed sheets add no node to the page, and a strict CSP allows them.
 */
export function adoptStyles(root: Document | ShadowRoot, css: string): () => void {
  // Without constructed sheets there is no layout either, so nothing would show the styles.
  if (!canAdoptStyles(root)) return () => {};
  // A sheet serves only the window that made it, and the dock may be in one of its own.
  const view = (root.ownerDocument ?? root).defaultView ?? window;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
