import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { startWorkbench } from '../../support/workbench.mjs';
import {
  canvasText,
  inDevAndBuild,
  poll,
  serveBuild,
  storyText,
  useDevServer,
  useProject,
} from './project.mjs';

const open = useBrowser();
const story = (body, imports = '') => `${imports}
export default { title: 'A' };
export const One = () => ${body};`;
const read = async (url) => (await fetch(url)).text();

async function startDev(project, options) {
  const server = await startWorkbench({ cwd: project.dir, ...options });
  onTestFinished(server.close);
  return server;
}

describe("a project with its app's own settings", () => {
  const server = useDevServer({
    'vite.config.js': `export default {
      root: 'src', publicDir: '../public', envDir: '..',
      plugins: [!process.env.STORYBOOK && { name: 'app', config() { throw new Error('only for the app'); } }],
      server: { headers: { 'X-Frame-Options': 'DENY', 'Cross-Origin-Embedder-Policy': 'require-corp' } },
    };`,
    'tsconfig.json': '{ "compilerOptions": { "jsx": "preserve" } }',
    '.env': 'VITE_A=vite\nSTORYBOOK_B=storybook\nSECRET=hidden',
    'public/own.txt': 'own',
    'static/worker.js': `postMessage('worker');`,
    '.storybook/main.ts': `module.exports = {
      stories: ['../{src/components,docs}/**/*.stories.@(tsx|js)'],
      staticDirs: ['../static'],
      core: { allowedHosts: ['stories.test'] },
      env: (config) => ({ ...config, ADDED: Object.keys(config).sort().join('+') }),
    };`,
    '.storybook/preview-head.html': Buffer.from(
      '\uFEFF<script>window.head = "%NODE_ENV% é"</script>',
      'utf16le',
    ),
    '.storybook/preview-body.html': Buffer.from(
      '<script>window.body = "\x80 \xe9"</script>',
      'latin1',
    ),
    'src/components/label.js': 'export const Label = ({ children }) => <b>{children}</b>;',
    'src/components/a.stories.tsx': Buffer.from(
      story(
        `<Label>{[import.meta.env.VITE_A, process.env.STORYBOOK_B, process.env.SECRET, import.meta.env.ADDED, head, body].join()}</Label>`,
        `// caf\xe9\nimport { Label } from './label.js';`,
      ),
      'latin1',
    ),
    'docs/b.stories.js': `export default { title: 'B' }; export const Two = () => <i>JSX in js</i>;`,
  });

  test.each(inDevAndBuild(server))('runs in %s', async (where, start) => {
    const { url, output } = await start();
    const mode = where === 'dev' ? 'development' : 'production';
    const { page, problems } = await open(`${url}?path=/story/a--one`);
    await canvasText(page).toBe(
      `vite,storybook,,NODE_ENV+PUBLIC_URL+STORYBOOK+STORYBOOK_B,${mode} é,€ é`,
    );
    await page.goto(`${url}iframe.html?id=b--two`);
    await storyText(page).toBe('JSX in js');
    const askWorker = () =>
      new Promise((resolve) => {
        Object.assign(new Worker('worker.js'), {
          onmessage: ({ data }) => resolve(data),
          onerror: () => resolve('blocked'),
        });
      });
    expect([await page.evaluate(askWorker), await read(`${url}own.txt`)]).toEqual([
      'worker',
      'own',
    ]);
    expect(problems).toEqual([]);
    const printed = where === 'dev' ? server.output() : output;
    for (const file of ['preview-body.html', 'a.stories.tsx'])
      expect(printed).toMatch(new RegExp(`${file}.*not UTF-8.*Windows-1252`));
  });

  test('lets a Storybook on this machine read its index', async () => {
    const allows = async (origin) =>
      (await fetch(`${server.url}index.json`, { headers: { origin } })).headers.get(
        'access-control-allow-credentials',
      );
    expect([await allows('http://localhost:6006'), await allows('https://other.test')]).toEqual([
      'true',
      null,
    ]);
  });

  test('answers the hosts of core.allowedHosts, and no others', async () => {
    const statusFor = (host) =>
      new Promise((resolve) => {
        get(`${server.url}index.json`, { headers: { host } }, (response) =>
          resolve(response.resume().statusCode),
        );
      });
    expect([await statusFor('stories.test'), await statusFor('other.test')]).toEqual([200, 403]);
  });
});

test("from a monorepo's root, the config folder's package gives the Vite config", async () => {
  const project = useProject({
    'vite.config.js': `export default { define: { FROM: '"root"' } };`,
    'packages/ui/package.json': '{}',
    'packages/ui/vite.config.mjs': `export default { define: { FROM: '"ui"' } };`,
    'packages/ui/.storybook/main.ts': `export default {
      stories: ['../*.stories.jsx'],
      viteFinal: (config) => ({ ...config, define: { ...config.define, URL_KIND: JSON.stringify(import.meta.resolve('react').split(':')[0]) } }),
    };`,
    'packages/ui/a.stories.jsx': story(`FROM + ' ' + URL_KIND`),
  });
  const args = ['-c', 'packages/ui/.storybook'];
  for (const { url } of [await serveBuild(project, ...args), await startDev(project, { args })]) {
    await storyText((await open(`${url}iframe.html?id=a--one`)).page).toBe('ui file');
    expect(JSON.parse(await read(`${url}index.json`)).entries['a--one'].importPath).toBe(
      './packages/ui/a.stories.jsx',
    );
  }
});

test('a webpack project runs, with its aliases, paths and variables', async () => {
  const project = useProject({
    'package.json': '{}',
    '.env': 'REACT_APP_NAME=shop',
    'tsconfig.json': '{ "compilerOptions": { "baseUrl": "src", "paths": { "@/*": ["lib/*"] } } }',
    '.storybook/main.js': `const path = require('path');
      module.exports = {
        framework: '@storybook/react-webpack5',
        stories: ['../src/*.stories.js'],
        webpackFinal(config) {
          config.resolve.alias.Parts = path.resolve(__dirname, '../src/parts');
          config.module.rules.find((rule) => rule.test.test('.svg')).exclude = /svg/;
          return config;
        },
      };`,
    'src/lib/a.js': `export default 'paths';`,
    'src/parts/b.js': `export default 'alias';`,
    'src/base/c.js': `export default 'baseUrl';`,
    'src/a.stories.js': story(
      '<p>{[a, b, c, process.env.REACT_APP_NAME].join()}</p>',
      `import a from '@/a'; import b from 'Parts/b'; import c from 'base/c';`,
    ),
  });
  for (const { url } of [await serveBuild(project), await startDev(project)])
    await storyText((await open(`${url}iframe.html?id=a--one`)).page).toBe(
      'paths,alias,baseUrl,shop',
    );
});

test('stories behind a workspace link are followed', async () => {
  const project = useProject({
    'app/package.json': '{ "type": "module" }',
    'app/.storybook/main.js': `export default { stories: ['../node_modules/@acme/*/src/**/*.stories.jsx'] };`,
    'ui/src/a.stories.jsx': story(`'first'`),
  });
  mkdirSync(join(project.dir, 'app/node_modules/@acme'), { recursive: true });
  symlinkSync(join(project.dir, 'ui'), join(project.dir, 'app/node_modules/@acme/ui'), 'junction');
  const { url } = await startDev(project, { cwd: join(project.dir, 'app') });
  const { page } = await open(`${url}iframe.html?id=a--one`);
  await storyText(page).toBe('first');
  const ids = () =>
    poll(async () => Object.keys(JSON.parse(await read(`${url}index.json`)).entries));
  project.write({ 'ui/src/a.stories.jsx': `${story(`'second'`)} export const Two = One;` });
  await ids().toEqual(['a--one', 'a--two']);
  await storyText(page).toBe('second');
  project.write({
    'ui/src/new/b.stories.jsx': `export default { title: 'B' }; export const New = {};`,
  });
  await ids().toEqual(['a--one', 'a--two', 'b--new']);
});

test('an exclusion holds in a folder with brackets in its name', async () => {
  const project = useProject({
    'app (copy)/.storybook/main.js': `export default { stories: ['../src/**/*.stories.jsx', '!../src/old/**', '!../src/b.*'] };`,
    'app (copy)/src/a.stories.jsx': story('1'),
    'app (copy)/src/b.stories.jsx': story('2'),
    'app (copy)/src/old/a.stories.jsx': story('3'),
  });
  await serveBuild(project, '-c', 'app (copy)/.storybook');
  const { entries } = JSON.parse(readFileSync(join(project.dir, 'site/index.json'), 'utf8'));
  expect(Object.keys(entries)).toEqual(['a--one']);
});

test.each([
  [
    'vite',
    '4.5.3',
    /needs Vite 5 or later, but this project has Vite 4\.5\.3\. .*pnpm add -D vite@5/,
  ],
  [
    'react',
    '17.0.2',
    /needs React 18 or 19, but this project has react 17\.0\.2\. .*pnpm add react@18/,
  ],
])('%s %s is named, with the command that upgrades it', async (name, version, message) => {
  const { code, output } = await useProject({
    'pnpm-lock.yaml': '',
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }),
  }).run('dev');
  expect([code, output]).toEqual([1, expect.stringMatching(message)]);
});
