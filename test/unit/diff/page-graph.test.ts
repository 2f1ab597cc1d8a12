// @vitest-environment node
import { expect, test } from 'vitest';
import { PageGraph } from '../../../features/diff/site/record/page-graph.ts';

/** The digest of a page whose one chunk runs these modules, in this order. */
function digestPage(...labels) {
  const all = [...labels, 'page'];
  const toModule = (label) => ({ label, code: '', imports: [], lateImports: [], files: [] });
  return new PageGraph({
    modules: new Map(all.map((label) => [label, toModule(label)])),
    chunks: new Map([['chunk', { imports: [], moduleIds: all, styles: [] }]]),
    chunksOf: new Map([['page', ['chunk']]]),
    digestCode: (code) => code,
  }).trace('page').digest;
}

test("the order of a package's modules counts, and that of our own does not", () => {
  const [first, second] = ['<packages>/a.js', '<packages>/b.js'];
  expect(digestPage(first, second)).not.toBe(digestPage(second, first));
  const [one, other] = ['<previewkit>/a.js', '<previewkit>/b.js'];
  expect(digestPage(one, other)).toBe(digestPage(other, one));
  expect(digestPage(one, other)).not.toBe(digestPage(one));
});
