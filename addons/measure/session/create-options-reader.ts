import { getScale, type ScaleStep } from '../model/get-scale.ts';
import type { SpacingOptions } from '../scene/format.ts';
import type { Settings } from '../settings.ts';

/** What the mark on a label means, if any can have it. */
export function computeLegend({ grid, scale }: SpacingOptions): string | undefined {
  if (!grid && scale?.length === 0) return 'the scale has no values here';
  const names = [grid && `the ${grid}px grid`, scale?.length && 'the scale'].filter(Boolean);
  return names.length > 0 ? `off ${names.join(' or ')}` : undefined;
}

/** Reads how an element's lengths are shown. Its scale is kept until `forget`, as it is slow to read. */
export function createOptionsReader(getSettings: (element?: Element) => Settings) {
  let scales = new WeakMap<Element, ScaleStep[]>();

  function readScale(element: Element, { scale }: Settings) {
    if (scale && !scales.has(element)) scales.set(element, getScale(scale, element));
    return scale && scales.get(element);
  }

  return {
    read(element: Element | undefined): SpacingOptions {
      const settings = getSettings(element);
      const { documentElement } = element?.ownerDocument ?? document;
      const rem = Number.parseFloat(getComputedStyle(documentElement).fontSize);
      const scale = readScale(element ?? document.body ?? documentElement, settings);
      return { unit: settings.unit, grid: settings.grid, rem, scale };
    },
    forget() {
      scales = new WeakMap();
    },
  };
}
