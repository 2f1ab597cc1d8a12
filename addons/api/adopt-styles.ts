/**
 * Adds a stylesheet to a document or shadow root, and returns the function that removes it.
 * Constructed sheets add no node to the page, and a strict CSP allows them.
 */
export function adoptStyles(root: Document | ShadowRoot, css: string): () => void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
