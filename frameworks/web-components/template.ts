import { isObject } from '../../addons/api/read-field.ts';

/** What Lit's `html` and `svg` return. One that Lit's compiler has made has no `strings`. */
export interface Template {
  strings?: readonly string[];
  values: unknown[];
}

/** Lit's `render`. Lit is the project's, and one with plain elements has none. */
export type RenderTemplate = (
  template: unknown,
  container: HTMLElement,
  options?: { creationScope?: Document },
) => { setConnected(isConnected: boolean): void };

/** Lit keeps this key the same in all of its versions, so that they can draw each other's templates. */
export const isTemplate = (value: unknown): value is Template =>
  isObject(value) && value._$litType$ !== undefined;
