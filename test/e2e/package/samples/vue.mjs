import { expect } from 'vitest';
import { compileScript, parse } from 'vue/compiler-sfc';

/** The sample must compile as a single-file component. */
export function checkVue({ code }) {
  const { descriptor, errors } = parse(code);
  expect(errors).toEqual([]);
  compileScript(descriptor, { id: 'sample', inlineTemplate: true });
}
