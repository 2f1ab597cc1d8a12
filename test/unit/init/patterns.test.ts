// @vitest-environment node
import { expect, test } from 'vitest';
import { printPatterns } from '../../../features/init/print-patterns.ts';
import { writeFiles } from '../workbench/write-files.ts';

const PAGE = "import { Meta } from 'previewkit/blocks';";
const STORIES = "'../src/**/*.stories.@(js|ts)'";

test.each([
  ['no MDX', {}, `['../src/**/*.mdx', ${STORIES}]`],
  ['docs pages', { 'src/intro.mdx': PAGE, 'blog/a.mdx': '# A' }, `['../src/**/*.mdx', ${STORIES}]`],
  ['MDX of its own', { 'src/blog/a.mdx': '# A' }, `[${STORIES}]`],
  ['both', { 'src/intro.mdx': PAGE, 'src/a.mdx': '# A' }, `['../src/intro.mdx', ${STORIES}]`],
])('the patterns for an app with %s', (_name, files, expected) => {
  const root = writeFiles({ 'package.json': '{}', ...files });
  expect(printPatterns(root, ['src/'], 'js|ts')).toBe(expected);
});
