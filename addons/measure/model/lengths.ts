const PERCENTAGE = /([\d.]+(?:e[+-]?\d+)?)%/g;

/** A computed length in pixels. `getBasis` gives what 100% is, and is only called if need be. */
export function resolveLength(value: string, getBasis: () => number): number {
  if (!value.includes('%')) return Number.parseFloat(value) || 0;
  const basis = getBasis();
  const inPixels = value.replace(PERCENTAGE, (_, percent) => `${(percent * basis) / 100}px`);
  if (!value.includes('(')) return Number.parseFloat(inPixels) || 0;
  try {
    // The browser works out calc(), min() and clamp() for us.
    return new DOMMatrixReadOnly(`translateX(${inPixels})`).e;
  } catch {
    return 0;
  }
}

/**
 * A property's value before layout, which still says `auto` or `auto-fit`. It is `undefined` in
 * browsers without the typed object model.
 */
export const getUnresolvedValue = (element: Element, name: string): string | undefined =>
  element.computedStyleMap?.().get(name)?.toString();
