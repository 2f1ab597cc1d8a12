import { getLineage } from '../../overlay/geometry/flat-tree.ts';
import type { Cascade, Winner } from './cascade/cascade.ts';
import { findStatement, getSheetText } from './cascade/find-statement.ts';
import { findShorthand, pickPart } from './css/shorthands.ts';
import { findReference, substitute } from './css/variables.ts';
import { getVariables } from './get-variables.ts';

export interface DeclaredValue {
  /** One longhand's part of the declaration, such as `var(--space-4)`. */
  written: string;
  /** The same with its custom properties filled in. */
  filled?: string;
  /** A custom property without a value, which voids the declaration. */
  unset?: string;
}

function readShorthand(winner: Winner, name: string): string | undefined {
  const value = winner.style.getPropertyValue(name);
  if (value) return value;
  // The CSSOM forgets a shorthand with `var()` once its rule overrides one of its longhands.
  const text = winner.rule && getSheetText(winner.rule.sheet);
  return text && findStatement(winner, text)?.value;
}

/** What a declaration gives an element, if its text can be had. */
export function readValue(winner: Winner, element: Element): DeclaredValue | undefined {
  const read = getVariables(element);
  const own = winner.style.getPropertyValue(winner.name).trim();
  // The longhands of a shorthand with `var()` are empty.
  const shorthand = own ? undefined : findShorthand(winner.name);
  const written = shorthand ? readShorthand(winner, shorthand.name) : own;
  if (!written) return undefined;
  const filled = substitute(written, read);
  if (typeof filled !== 'string') return { written, ...filled };
  return shorthand ? pickPart(written, shorthand.place, read) : { written, filled };
}

const squeeze = (value: unknown) => String(value).replace(/\s/g, '');

/** The declaration that gives an element a custom property, and the element that it is on. */
function findVariable(name: string, element: Element, cascade: Cascade) {
  for (const holder of getLineage(element)) {
    const [winner = 'none'] = cascade.findWinners(holder, [[name]]);
    if (winner === 'unknown') break;
    if (winner === 'none') continue;
    const value = winner.style.getPropertyValue(name).trim();
    // It differs if the property is animated, or registered as one that is not inherited.
    const filled = substitute(value, getVariables(holder));
    if (squeeze(filled) !== squeeze(getVariables(element)(name))) break;
    return { holder, value, winner };
  }
  return undefined;
}

/** The declaration of the first custom property in a value. */
export function findDeclaration(written: string, element: Element, cascade: Cascade) {
  const reference = findReference(written);
  return reference && findVariable(reference.name, element, cascade)?.winner;
}

/** What a lone `var()` leads to in turn: a fallback in use, or a value with more custom properties. */
export function listAliases(written: string, element: Element, cascade: Cascade): string[] {
  const reference = findReference(written);
  if (reference?.start !== 0 || reference.end < written.length) return [];
  const { name, fallback } = reference;
  const computed = getVariables(element)(name);
  if (computed === undefined)
    return fallback ? [fallback, ...listAliases(fallback, element, cascade)] : [];
  const found = findVariable(name, element, cascade);
  if (!found || findReference(found.value)?.name === name || !findReference(found.value)) return [];
  const { holder, value } = found;
  return [value, ...listAliases(value, holder, cascade)];
}
