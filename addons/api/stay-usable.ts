const SWITCHES = ['inert', 'aria-hidden'];

/**
 * Takes back the attributes with which a dialog switches off all that is outside it. Most stop at
 * the body, but focus-trap's `isolateSubtrees` also reaches our hosts beside it. Returns the
 * teardown.
 */
export function stayUsable(host: Element): () => void {
  const observer = new MutationObserver(() => {
    for (const name of SWITCHES) host.removeAttribute(name);
  });
  observer.observe(host, { attributeFilter: SWITCHES });
  return () => observer.disconnect();
}
