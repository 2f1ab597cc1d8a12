import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findNode22 } from '../../scripts/programs.mjs';
import { root } from '../../scripts/run.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';
import { previewOf } from '../support/workbench.mjs';

// The conformance suite compares the routers and the mocks with Storybook's.

const open = useBrowser();
const PREVIEWKIT = 'node_modules/previewkit/dist/cli/bin.js';
const PORTABLE = ['node_modules/vitest/vitest.mjs', 'run', '-c', 'portable.config.mjs'];
const FONT = 'node_modules/next/dist/next-devtools/server/font/geist-latin.woff2';
const TOOLS = ['playwright@~1.64.1', 'happy-dom@^20', 'typescript@^5'];
const SLOW = { timeout: 300_000 };
const poll = (read) => expect.poll(read, { timeout: 60_000 });

/** The app, with the stories of the conformance suite beside its own. */
function useApp(name, packages, npmrc = '') {
  const project = createOutsideProject();
  beforeAll(async () => {
    project.copy('test/interop/next', '.');
    project.copy('test/interop/conformance/fixtures/next/src', 'src');
    project.write('.npmrc', npmrc);
    copyFileSync(join(root, FONT), join(project.dir, 'src/own.woff2'));
    await project.installPacked(name, ...packages, ...TOOLS);
  });
  afterAll(() => project.remove());
  const read = (path) => readFileSync(join(project.dir, path), 'utf8');
  return {
    ...project,
    read,
    run: (...args) => project.exec(process.execPath, [PREVIEWKIT, ...args]),
    edit: (path, from, to) => project.write(path, read(path).replace(from, to)),
  };
}

/** Plays each story of a built site, and expects no fault. */
async function expectSite(app, count) {
  const url = await app.serve('site');
  const stories = Object.values(JSON.parse(app.read('site/index.json')).entries).filter(
    ({ type }) => type === 'story',
  );
  expect(stories).toHaveLength(count);
  for (const { id } of stories) {
    const { page, problems } = await open(`${url}iframe.html?id=${id}`);
    await page.waitForFunction(
      () => globalThis.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished',
    );
    expect.soft(problems, id).toEqual([]);
    await page.close();
  }
}

describe('Next.js 16 with no package of Storybook', () => {
  const app = useApp(
    'next-16',
    [
      ...['next@^16', 'react@^19', 'react-dom@^19', '@types/react@^19', '@types/node@^20'],
      ...['vite@^8', 'vite-plugin-storybook-nextjs@^11'],
      ...['vitest@~4.1', '@vitest/browser-playwright@~4.1'],
    ],
    'legacy-peer-deps=true',
  );

  test('passes its type check and its stories', SLOW, async () => {
    expect(await app.exec('npm', ['query', '#storybook'])).toMatch(/^\[\]/);
    await app.exec('npx', ['tsc']);
    expect(await app.run('test')).toContain('(19 of 19 stories)');
  });

  test('builds a site', SLOW, async () => {
    await app.run('build', '-o', 'site');
    await expectSite(app, 19);
  });

  test('fails the stories that have a fault, and no other', SLOW, async () => {
    app.write('.faults/main.js', app.read('.storybook/main.js').replace('../src', '../faults'));
    const { message } = await app.run('test', '-c', '.faults').catch((error) => error);
    for (const text of [
      'called notFound()',
      'fault in action',
      'fault in router',
      '(1 of 4 stories)',
    ])
      expect(message).toContain(text);
  });

  test('names a next.config that throws', SLOW, async () => {
    const config = app.read('next.config.mjs');
    app.write('next.config.mjs', "throw new Error('No shop');");
    const { message } = await app.run('build', '-o', 'broken').catch((error) => error);
    app.write('next.config.mjs', config);
    expect(message).toMatch(/next.config could not be loaded.\nNo shop/);
  });

  test('runs portable stories in Vitest', SLOW, async () => {
    expect(await app.exec(findNode22(), PORTABLE)).toContain('3 passed');
  });

  test('logs navigation in dev, and follows edits', SLOW, async () => {
    const url = await app.start(process.execPath, [PREVIEWKIT, 'dev', '-p', '0']);
    const { page } = await open(`${url}?path=/story/app-router--at-root`);
    await page.getByRole('tab', { name: /^Actions/ }).click();
    await previewOf(page).getByRole('link', { name: 'Fern' }).click();
    await previewOf(page).getByRole('button').click();
    const readLog = () => page.getByRole('tabpanel').innerText();
    await poll(readLog).toMatch(/Link[\s\S]*\/plants\/fern[\s\S]*push[\s\S]*\/cart/);
    expect(await readLog()).not.toContain('usePathname');

    app.edit('src/place.tsx', '>Fern<', '>Aloe<');
    await poll(() => previewOf(page).getByRole('link').innerText()).toBe('Aloe');
    app.edit('src/place.tsx', '>Aloe<', '>{process.env.SHOP_NAME}<');
    await poll(() => previewOf(page).getByRole('link').innerText()).toBe('Greenhouse');
  });
});

describe('Next.js 14, set up for webpack, beside Storybook 9', () => {
  const app = useApp('next-14', [
    ...['next@^14', 'react@^18', 'react-dom@^18', 'sass@^1', '@svgr/webpack@^8'],
    ...['vite@^5', 'vite-plugin-storybook-nextjs@^3', 'storybook@^9'],
    ...['vitest@^3', '@vitest/browser@^3'],
  ]);
  beforeAll(() =>
    app.edit('next.config.mjs', 'env:', "publicRuntimeConfig: { shop: 'open' }, env:"),
  );

  test('passes its stories', SLOW, async () => {
    expect(await app.run('test', '-c', '.webpack')).toContain('(21 of 21 stories)');
  });

  test('builds a site', SLOW, async () => {
    await app.run('build', '-c', '.webpack', '-o', 'site');
    await expectSite(app, 21);
  });
});
