import { compile } from '@mdx-js/mdx';
import remarkGfm from 'remark-gfm';
import { expect } from 'vitest';

/** The sample must compile, and import every component that it uses. */
export async function checkMdx({ code }) {
  const compiled = String(await compile(code, { remarkPlugins: [remarkGfm] }));
  const missing = [...compiled.matchAll(/_missingMdxReference\("([^"]+)"/g)];
  expect(missing.map(([, name]) => name)).toEqual([]);
}
