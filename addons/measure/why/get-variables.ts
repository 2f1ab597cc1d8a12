import { getUnresolvedValue } from '../model/lengths.ts';
import type { ReadVariable } from './css/variables.ts';

/** Only the typed object model tells an empty custom property from one that is not set. */
export function getVariables(element: Element): ReadVariable {
  const style = getComputedStyle(element);
  return (name) => style.getPropertyValue(name).trim() || getUnresolvedValue(element, name)?.trim();
}
