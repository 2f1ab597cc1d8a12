import { compile } from 'svelte/compiler';
import { expect } from 'vitest';

/** The sample must compile, with no warning. */
export function checkSvelte({ code }) {
  expect(compile(code, {}).warnings.map(({ message }) => message)).toEqual([]);
}
