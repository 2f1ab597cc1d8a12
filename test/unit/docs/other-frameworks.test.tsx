// @vitest-environment node
import { renderToStaticMarkup } from 'react-dom/server';
import * as vite from 'vite';
import { expect, test } from 'vitest';
import { Fault } from '../../../addons/docs/parts/fault.tsx';
import { dedent } from '../../../addons/docs/source/dedent.ts';
import { getTokenClass, tokenize } from '../../../addons/docs/source/tokenize.ts';
import { listNames } from '../../../frameworks/node/list-names.ts';
import { findDocsReact } from '../../../server/vite/find-docs-react.ts';
import { findStandIn, STORYBOOK_MODULES } from '../../../server/vite/find-stand-in.ts';
import { writeFiles } from '../workbench/write-files.ts';

const installed = (versions: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(versions).map(([name, version]) => [
      `node_modules/${name}/package.json`,
      JSON.stringify({ name, version }),
    ]),
  );
const reactOf = (react: string, dom = react) => installed({ react, 'react-dom': dom });
const LENT = expect.stringMatching(/bundled-react\.js$/);

test.each([
  ['React itself', 'react', reactOf('19.0.0'), undefined, []],
  ['Vue, beside a React', 'vue', reactOf('18.3.1'), undefined, ['react', 'react-dom']],
  ['Vue, beside an old React', 'vue', reactOf('17.0.2'), LENT, []],
  ['Vue, beside two halves that differ', 'vue', reactOf('19.0.0', '18.3.1'), LENT, []],
  [
    'Preact, beside a React that an addon brought',
    'preact',
    reactOf('19.0.0'),
    'preact/compat',
    [],
  ],
  [
    'Preact, with a React of its own',
    'preact',
    { ...reactOf('19.0.0'), 'package.json': '{ "devDependencies": { "react": "19" } }' },
    undefined,
    ['react', 'react-dom'],
  ],
])('the React of docs pages under %s', (_, name, files, replacement, singletons) => {
  const viteRoot = writeFiles({ 'package.json': '{}', ...files });
  const found = findDocsReact({ framework: { singletons: [name] }, viteRoot, viteConfig: {} });
  expect(found.alias.find(({ find }) => find.test('react'))?.replacement).toEqual(replacement);
  expect(found.singletons).toEqual(singletons);
});

test("a project's own alias for React stands", () => {
  const viteRoot = writeFiles(reactOf('17.0.2'));
  const viteConfig = vite.defineConfig({ resolve: { alias: { react: 'other' } } });
  expect(findDocsReact({ framework: { singletons: [] }, viteRoot, viteConfig }).alias).toEqual([]);
});

test("a number of React's production build is put in words", () => {
  const error = new Error('Minified React error #130; visit the site for the full message');
  const text = renderToStaticMarkup(<Fault heading="Broken" error={error} />);
  expect(text).toContain('is no React component');
  expect(text).not.toContain('#130');
});

test('`docs.source.code` may be the strings of a template', () => {
  expect(dedent(['\n  <a>\n    Go', '\n  </a>\n'])).toBe('<a>\n  Go\n</a>');
});

test('Svelte is highlighted in its script, its tags and its expressions, and not in its text', () => {
  const list = (node, kind = '') =>
    node.type === 'text'
      ? [`${node.value.trim()} ${kind}`]
      : node.children.flatMap((child) => list(child, getTokenClass(node)));
  const code = `<script>const a = 1;</script>
<Chip {a} onclick={() => go({ b: 2 })} label="x">It's for {a + 3}</Chip>`;
  expect(tokenize(code, 'svelte').flatMap((node) => list(node))).toEqual(
    expect.arrayContaining([
      'const pkd-t-keyword',
      'onclick pkd-t-attr-name',
      '2 pkd-t-number',
      'x pkd-t-attr-value',
      "It's for ",
      '3 pkd-t-number',
    ]),
  );
});

test('storybookImports() has a module of ours for each of Storybook’s', () => {
  const frameworks = listNames(writeFiles({}), false);
  const isKnown = (name: string) => frameworks.some((each) => findStandIn(each, name));
  expect(STORYBOOK_MODULES.filter((name) => !isKnown(name))).toEqual([]);
});
