import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { MOCKED_TEXT, MOCKING_PROJECT } from '../../support/mocking-project.mjs';
import { inDevAndBuild, storyText, useDevServer, useProject } from './project.mjs';

const open = useBrowser();
const server = useDevServer(MOCKING_PROJECT);

test.each(inDevAndBuild(server))('sb.mock() works in all its forms, in %s', async (_, start) => {
  const { url } = await start();
  const { page, problems } = await open(`${url}iframe.html?id=mocks--all`);
  await storyText(page).toBe(MOCKED_TEXT);
  expect(await page.evaluate(() => globalThis.evaluated)).toBeUndefined();
  expect(problems).toEqual([]);
});

test('a module that has a __mocks__ file is bundled neither by dev nor by build', () => {
  const read = (dir) =>
    readdirSync(dir, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.name.endsWith('.js'))
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'))
      .join();
  for (const code of [read(join(server.dir, 'site')), read(server.cache)]) {
    expect(code.includes('uses:')).toBe(true);
    expect(code.includes('NEVER_BUNDLED')).toBe(false);
  }
});

test('dev follows a __mocks__ file that is added, and an sb.mock() that is removed', async () => {
  const { page } = await open(`${server.url}iframe.html?id=mocks--user`);
  await storyText(page).toBe('undefined');
  server.write({
    'src/__mocks__/session.ts': `export const getUser = () => 'from a new file';
      export const roles = [], Store = class {}, LIMIT = 0, more = () => {};`,
  });
  await storyText(page).toBe('from a new file');
  server.write({ '.storybook/preview.ts': 'export default {};' });
  await storyText(page).toBe('real user');
});

test('an sb.mock() of a file that does not exist names it', async () => {
  const { code, output } = await useProject({
    '.storybook/preview.js': `import { sb } from 'storybook/test'; sb.mock('../src/gone.ts');`,
    'a.stories.jsx': 'export default {}; export const A = () => 1;',
  }).run('build');
  expect(output).toMatch(/preview\.js: .*sb\.mock\(\) names "\.\.\/src\/gone\.ts", which does not/);
  expect(code).toBe(1);
});
