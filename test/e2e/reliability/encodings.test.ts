import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { APP } from '../init/app.mjs';
import {
  inDevAndBuild,
  poll,
  serveBuild,
  storyText,
  useDevServer,
  useProject,
} from '../workbench/project.mjs';

const withMarkAndCrlf = (text) => `\uFEFF${text.replace(/\r?\n/g, '\r\n')}`;
const asUtf16 = (text) => Buffer.from(withMarkAndCrlf(text), 'utf16le');
const asWindows1252 = (text) => Buffer.from(text, 'latin1');
const withStrayByte = (text) => Buffer.concat([Buffer.from(text), asWindows1252('\n// café')]);

const save = (files, encode, names = /./) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, names.test(name) ? encode(text) : text]),
  );

const FILES = {
  'package.json': '{\n"name": "shop",\n"type": "module"\n}',
  '.storybook/main.js': `export default {
  stories: ['../src/*.@(mdx|stories.tsx)'],
  docs: { defaultName: 'Résumé' },
};`,
  '.storybook/preview.js': `export default {\n  args: { label: 'Crème' },\n};`,
  '.storybook/preview-head.html': '<style>\nb::after { content: "é" }\n</style>',
  'src/props.ts': `export interface Props {
  /**
   * The café's name,
   * on two lines.
   */
  label: string;
}`,
  'src/sign.tsx': `import type { Props } from './props.ts';
/** A naïve sign. */
export const Sign = ({ label }: Props) => <b>{label}</b>;`,
  'src/sign.stories.tsx': `import { Sign } from './sign.tsx';
export default { component: Sign };
/** Très simple. */
export const Plain = {};`,
  'src/sign.mdx': `import { ArgTypes, Canvas, Description, Meta } from 'previewkit/blocks';
import * as stories from './sign.stories.tsx';

<Meta of={stories} />

# Déjà vu

<Description />
<Canvas of={stories.Plain} />
<ArgTypes />
`,
};

const open = useBrowser();

/** What people and agents see of a built site. */
async function readSite(files) {
  const project = useProject(files);
  const { url } = await serveBuild(project);
  // A manifest has a page's raw text, with its own ends of lines.
  const readJson = (file) =>
    JSON.parse(readFileSync(join(project.dir, 'site', file), 'utf8').replaceAll('\\r\\n', '\\n'));
  const index = readJson('index.json');
  const { page } = await open(`${url}iframe.html?id=${Object.keys(index.entries)[0]}`);
  const getText = () => page.locator('#storybook-docs').innerText();
  await poll(getText).toMatch(/Cr.me.*label/s);
  return {
    index,
    manifest: readJson('manifests/components.json'),
    text: await getText(),
    style: await page.$eval('b', (sign) => getComputedStyle(sign, '::after').content),
  };
}

let plainSite;

test.each([
  ['with a byte-order mark and CRLF', withMarkAndCrlf, /./],
  ['as UTF-16', asUtf16, /^(\.storybook|src)/],
  ['as Windows-1252', asWindows1252, /./],
  ['as UTF-8 with one byte of Windows-1252', withStrayByte, /\.(js|tsx?)$/],
])('files that are saved %s give the same site', async (_, encode, names) => {
  plainSite ??= await readSite(FILES);
  expect(plainSite.text).toMatch(/Déjà vu.*naïve.*Crème.*café's name/s);
  expect(await readSite(save(FILES, encode, names))).toEqual(plainSite);
});

describe('files that Vite and its plugins read themselves', () => {
  const server = useDevServer({
    '.env': asUtf16('VITE_A=à\nSTORYBOOK_B=â'),
    '.env.local': withMarkAndCrlf('VITE_C=ç\n  \nVITE_D=è'),
    'vite.config.js': `import { loadEnv } from 'vite';
      export default ({ mode }) => ({ define: { E: JSON.stringify(loadEnv(mode, '.').VITE_A) } });`,
    '.storybook/main.js': `import { stories } from './shared.js'; export default { stories };`,
    '.storybook/shared.js': asUtf16(`export const stories = ['../*.stories.jsx'];`),
    'note.txt': asWindows1252('ê'),
    'outer.css': asUtf16('@import "./inner.css";'),
    'inner.css': asUtf16('b::after { content: "ë" }'),
    'worker.js': asUtf16('postMessage("î");'),
    'a.stories.jsx': `import note from './note.txt?raw';
      import css from './outer.css?inline';
      import Helper from './worker.js?worker';
      const ask = () => new Promise((resolve) => { new Helper().onmessage = resolve; });
      export default { title: 'A', loaders: [async () => ({ answer: (await ask()).data })] };
      const { VITE_A, STORYBOOK_B, VITE_C, VITE_D } = import.meta.env;
      export const One = (_, { loaded }) =>
        [VITE_A, STORYBOOK_B, VITE_C, VITE_D, E, note, css.match(/"(.)"/)[1], loaded.answer].join();`,
  });

  test.each(inDevAndBuild(server))('give the same values in %s', async (_, start) => {
    const { url } = await start();
    await storyText((await open(`${url}iframe.html?id=a--one`)).page).toBe('à,â,ç,è,à,ê,ë,î');
  });
});

describe('a tsconfig.json in UTF-16', () => {
  const files = {
    'tsconfig.json': asUtf16('{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }'),
    'src/text.js': `export default 'found';`,
    'src/a.stories.jsx': `import text from '@/text'; export default {}; export const One = () => text;`,
  };

  test('is named as the cause where Vite has to read it', async () => {
    const config = 'export default { resolve: { tsconfigPaths: true } };';
    const { output } = await useProject({ ...files, 'vite.config.js': config }).run('build');
    expect(output).toMatch(/\.\/tsconfig\.json is saved as UTF-16.*`paths`/);
  });

  test('gives its paths to a webpack project', async () => {
    const main = `export default { framework: '@storybook/react-webpack5' };`;
    const { url } = await serveBuild(useProject({ ...files, '.storybook/main.js': main }));
    await storyText((await open(`${url}iframe.html?id=a--one`)).page).toBe('found');
  });
});

test('a package.json in UTF-16 is named, with the cause', async () => {
  const { code, output } = await useProject(save(FILES, asUtf16, /^package/)).run('build');
  expect(output).toMatch(/package\.json could not be read.*saved as UTF-16/s);
  expect(code).toBe(1);
});

test.each([
  ['with a byte-order mark and CRLF', withMarkAndCrlf, /./],
  ['as UTF-16', asUtf16, /^src|html$/],
])('init makes the same plan for an app that is saved %s', async (_, encode, names) => {
  const plan = async (files) => (await useProject(files).run('init', '--dry-run')).output;
  const plain = await plan(APP);
  expect(plain).toContain('Shop.Provider');
  expect(await plan(save(APP, encode, names))).toBe(plain);
});
