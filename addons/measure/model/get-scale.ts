import { getPixels } from './get-pixels.ts';

/** A length with its name if it has one, the start of some custom properties' names, or `true`. */
export type ScaleEntry = { length: string; name?: string } | { prefix: string } | true;

/** One value of a spacing scale. */
export interface ScaleStep {
  pixels: number;
  /** Such as `var(--space-4)`. */
  name?: string;
}

const ABOUT_SPACE = /^--(?!.*(?:letter|word)-?spacing).*spac(?:e|ing)/i;

/** Older Chromium lists custom properties only in the typed object model, which Firefox lacks. */
const listProperties = (element: Element): string[] => [
  ...(element.computedStyleMap?.().keys() ?? getComputedStyle(element)),
];

/** What a scale comes to on an element. A theme may give its custom properties other values there. */
export function getScale(entries: ScaleEntry[], element: Element): ScaleStep[] {
  const style = getComputedStyle(element);
  let names: string[] | undefined;
  const lengths = entries.flatMap((entry) => {
    if (entry !== true && 'length' in entry) return entry;
    names ??= listProperties(element);
    return names
      .filter((name) => (entry === true ? ABOUT_SPACE.test(name) : name.startsWith(entry.prefix)))
      .map((name) => ({ length: style.getPropertyValue(name), name: `var(${name})` }));
  });
  return lengths.flatMap(({ length, name }) => {
    const filled = length.replace(/var\(\s*(--[^\s,)]+)\s*\)/g, (_, own) =>
      style.getPropertyValue(own),
    );
    const pixels = getPixels(filled, element);
    return pixels === undefined ? [] : { pixels: Math.abs(pixels), name };
  });
}
