const RELATIVE = /(?<![\w.])(\d*\.?\d+(?:e[+-]?\d+)?)(r?em\b|%)/gi;

/**
 * What a length comes to on an element, in pixels. A keyword gives nothing, nor does a unit that
 * takes layout to work out.
 * @param whole What 100% is.
 */
export function getPixels(
  length: string,
  element: Element,
  whole = Number.NaN,
): number | undefined {
  const inPixels = length.replace(RELATIVE, (_, amount: string, unit: string) => {
    if (unit === '%') return `${(Number(amount) * whole) / 100}px`;
    const holder = unit.length === 2 ? element : element.ownerDocument.documentElement;
    return `${Number(amount) * Number.parseFloat(getComputedStyle(holder).fontSize)}px`;
  });
  try {
    // The browser works out calc(), min() and clamp() for us.
    return new DOMMatrixReadOnly(`translateX(${inPixels})`).e;
  } catch {
    return undefined;
  }
}
