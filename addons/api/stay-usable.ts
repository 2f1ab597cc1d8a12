const SWITCHES = ['inert', 'aria-hidden'];

/**
 * Takes back the attributes with which a dialog switches off all that is outside it. Most stop at
 * the body, but focus-trap's `isolateSubtrees` also reaches our hosts beside it.
 */
export function stayUsable(host: Element): void {
  new MutationObserver(() => {
    for (const name of SWITCHES) host.removeAttribute(name);
  }).observe(host, { attributeFilter: SWITCHES });
}
