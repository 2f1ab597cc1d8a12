import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProcessor } from '@mdx-js/mdx';
import remarkGfm from 'remark-gfm';
import { expect, test } from 'vitest';
import { MARKDOWN_START } from '../../../features/diff/output/format-markdown.ts';
import { useBrowser } from '../../support/browser-session.mjs';
import { useRepo } from '../diff/repo.mjs';

/** It is markup in HTML, in a script and in Markdown, and short enough to be shown whole. */
const mark = (where: string) => `<x-${where}></script>\`[a](b)`;
/** Windows allows no angle bracket in a name. */
const FILE = process.platform === 'win32' ? '&lt;x-file&gt;`a`.css' : '<x-file>`a`.css';
const TEXTS = [...['text', 'css', 'action', 'arg', 'name'].map(mark), FILE];

const open = useBrowser();

const listNodes = (node) => [node, ...(node.children ?? []).flatMap(listNodes)];

test('markup in text, CSS, an action or a file name stays text in the review and the Markdown', {
  timeout: 180_000,
}, async () => {
  const printFiles = (text: (where: string) => string) => ({
    [FILE]: `p::after {\n  content: "${text('css')}";\n}\n`,
    'a.stories.jsx': `import { action } from 'previewkit/actions';
      import './${FILE}';
      export default { title: 'A' };
      export const Text = { name: '${mark('name')}', render: () => <b>{'${text('text')}'}</b> };
      export const Style = () => <p />;
      export const Logs = { render: () => 'a', play: () => action('${mark('action')}')('${text('arg')}') };`,
  });
  const repo = useRepo(printFiles(() => ''));
  repo.write(printFiles(mark));
  const { code, output } = await repo.run('diff', 'HEAD', '--markdown', 'diff.md');
  expect(code, output).toBe(1);

  const parser = createProcessor({ format: 'md', remarkPlugins: [remarkGfm] });
  const nodes = listNodes(parser.parse(readFileSync(join(repo.dir, 'diff.md'), 'utf8')));
  const listValues = (...types) =>
    nodes.filter(({ type }) => types.includes(type)).map(({ value }) => value);
  expect(listValues('html', 'link', 'image', 'code')).toEqual([MARKDOWN_START]);
  expect(listValues('text').join()).not.toContain('x-');
  // It names a story by its id.
  for (const text of TEXTS.filter((each) => each !== mark('name')))
    expect(listValues('inlineCode').join()).toContain(text);

  const review = pathToFileURL(join(repo.dir, 'previewkit-diff/index.html'));
  const { page, problems } = await open(review.href);
  const rows = page.getByRole('treeitem');
  await rows.first().waitFor();
  let seen = '';
  // A cause opens to show its stories, so the list grows on the way.
  for (let index = 0; index < (await rows.count()); index++) {
    await rows.nth(index).click();
    seen += await page.locator('body').textContent();
    expect(await page.locator('x-text, x-css, x-action, x-arg, x-name, x-file').count()).toBe(0);
  }
  for (const text of TEXTS) expect(seen).toContain(text);
  expect(problems).toEqual([]);
});
