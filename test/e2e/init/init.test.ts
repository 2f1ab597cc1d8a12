import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { useBrowser } from '../../support/browser-session.mjs';
import { spawnCommand } from '../../support/workbench.mjs';
import { OLDER_TYPESCRIPT } from '../../unit/docgen/create-service.ts';
import { panelText, serveBuild, storyText, useProject } from '../workbench/project.mjs';
import { APP } from './app.mjs';

const open = useBrowser();

/** `init` starts a browser three times. */

const readAll = ({ dir }) =>
  Object.fromEntries(
    globSync('**', { cwd: dir, dot: true, ignore: 'node_modules' }).map((file) => [
      file,
      readFileSync(join(dir, file), 'utf8'),
    ]),
  );

async function answer(project, text) {
  const { child, exited, output } = spawnCommand(['init'], { cwd: project.dir });
  child.stdin.end(text);
  return { code: await exited, output: output() };
}

test('sets an app up with its providers, CSS and portal roots, and only once', async () => {
  const project = useProject(APP);
  const { code, output } = await project.run('init', '--yes');
  expect(output).toContain('<SignedIn> is around the app but does not look like a provider');
  expect(output).toMatch(
    /before: 25% \(1 of 4 components\)\n.*after: +100% \(3 of 3 components\)\n$/,
  );
  expect(code).toBe(0);

  const files = readAll(project);
  const added = ',\r\n\t\t"stories": "previewkit dev",\r\n\t\t"stories:test": "previewkit test"';
  expect(files).toEqual({
    ...APP,
    'package.json': APP['package.json'].replace('"mine"', `"mine"${added}`),
    '.gitignore': 'node_modules\r\ndist\r\npreviewkit-static\r\n',
    '.storybook/main.ts': expect.stringContaining('../src/**/*.stories'),
    '.storybook/preview.tsx': expect.not.stringContaining("'old'"),
    'src/badge.stories.tsx': expect.stringMatching(
      /args: { label: 'Label', tone: 'good', onClose: fn\(\) },\s+async play/,
    ),
  });
  const types = spawnSync('npx', ['tsc', '-p', project.dir], { cwd: root, encoding: 'utf8' });
  expect([types.stdout, types.status]).toEqual(['', 0]);

  expect((await project.run('init', '--yes')).output).toContain('set up already');
  expect(readAll(project)).toEqual(files);

  project.write({
    'src/page.stories.tsx': "export { Page as One } from './page'; export default {};",
  });
  const { url } = await serveBuild(project);
  const { page } = await open(`${url}?path=/story/badge--basic`);
  await page.getByRole('tab', { name: /Play/ }).click();
  await panelText(page).toMatch(/passed/i);
  await page.goto(`${url}iframe.html?id=page--one`);
  await storyText(page).toBe('north-dark');
  const readStyle = () =>
    page
      .locator('h1')
      .evaluate((h1) => [getComputedStyle(h1).letterSpacing, getComputedStyle(h1).wordSpacing]);
  await expect.poll(readStyle).toEqual(['2px', '3px']);
});

test('only shows its plan with --dry-run, or when the answer is no or none', async () => {
  const project = useProject(APP);
  const runs = [
    await project.run('init', '--dry-run'),
    await answer(project, 'n\n'),
    await answer(project, ''),
  ];
  for (const { output } of runs) expect(output).toContain('<Shop.Provider value={settings.name}>');
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 1]);
  expect(readAll(project)).toEqual(APP);
});

test("keeps the user's config, and takes a no for the starters", async () => {
  const main = { '.storybook/main.js': "export default { stories: ['../src/*.stories.tsx'] };" };
  const project = useProject({ ...APP, ...main });
  expect((await answer(project, 'y\nn\n')).code).toBe(0);
  expect(
    Object.keys(readAll(project))
      .filter((file) => !(file in APP))
      .sort(),
  ).toEqual(['.storybook/main.js', '.storybook/preview.tsx']);
  expect(readAll(project)).toMatchObject(main);
});

test.each([
  [
    'react-router-dom',
    '<BrowserRouter basename="/app"><p /></BrowserRouter>',
    "import { MemoryRouter } from 'react-router-dom'",
  ],
  [
    'react-router/dom',
    '<RouterProvider router={router} />',
    "{ createMemoryRouter, RouterProvider } from 'react-router'",
  ],
  [
    '@tanstack/react-router',
    '<RouterProvider router={router} />',
    "framework: 'previewkit/tanstack'",
  ],
])("a memory router takes the place of %s's", async (name, jsx, expected) => {
  const entry = `import { BrowserRouter, RouterProvider } from '${name}'; root.render(${jsx});`;
  const { output } = await useProject({ ...APP, 'src/start.tsx': entry }).run('init', '--dry-run');
  expect(output).toContain(expected);
  expect(output).not.toContain('BrowserRouter');
});

test("in a monorepo, it names the packages, and uses the project's package manager", async () => {
  const inPackage = Object.entries(APP).map(([file, text]) => [`apps/shop/${file}`, text]);
  const project = useProject({
    ...Object.fromEntries(inPackage),
    'pnpm-workspace.yaml': '',
    'pnpm-lock.yaml': '',
  });
  const atRoot = await project.run('init', '--yes');
  expect([atRoot.code, atRoot.output]).toEqual([
    1,
    expect.stringContaining('one of them: apps/shop'),
  ]);

  const { exited, output } = spawnCommand(['ai', 'setup'], { cwd: join(project.dir, 'apps/shop') });
  expect(await exited).toBe(0);
  for (const fact of [
    'Package manager: `pnpm`',
    'Monorepo tool: `pnpm workspaces`',
    'the outermost first: `Shop.Provider`, `Theme.Provider`',
    'CSS: `./src/app.css`, `/font.css`',
    'Portal roots: `toasts`',
    'Storage keys: `localStorage: token`',
    'Endpoints: `PUT /api/plants/:id`',
    '`pnpm exec msw init ./public --save`',
    '`pnpm exec previewkit test`',
  ])
    expect(output()).toContain(fact);
});

test('a new app, whose only component takes no props, still gets a story', async () => {
  const project = useProject({
    'package.json': APP['package.json'],
    'src/app.jsx': 'export default function App() { return <h1>Hello</h1>; }',
  });
  const { output } = await project.run('init', '--dry-run');
  expect(output).toMatch(/Write \.\/src\/app\.stories\.jsx:.*component: App/s);
});

test('takes back a starter that crashes, and passes the oldest type check', async () => {
  const { compilerOptions } = JSON.parse(APP['tsconfig.json']);
  const paths = { '@/*': compilerOptions.paths['@/*'] };
  const old = { ...compilerOptions, module: 'esnext', moduleResolution: 'node', paths, types: [] };
  const project = useProject({
    ...APP,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { ...old, target: 'es2022', allowSyntheticDefaultImports: true },
      include: ['src', '.storybook/*'],
    }),
    'src/alert.tsx': `export const Alert = ({ json }: { json: string }) => <p>{JSON.parse(json)}</p>;`,
  });
  const { output } = await project.run('init', '--yes');
  expect(output).toMatch(/Removed \.\/src\/alert\.stories\.tsx/);
  const starters = Object.keys(readAll(project)).filter((file) => file.includes('.stories.'));
  expect(starters).toEqual(['src/badge.stories.tsx']);
  const tsc = [join(OLDER_TYPESCRIPT, 'lib/tsc.js'), '-p', project.dir];
  const types = spawnSync(process.execPath, tsc, { encoding: 'utf8' });
  expect([types.stdout, types.status]).toEqual(['', 0]);
});
