import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { startWorkbench } from '../../support/workbench.mjs';
import { findViolations, poll, rowNames } from '../workbench/project.mjs';
import { useRepo } from './repo.mjs';

const story = (name: string, imports = '', shown = '1') => `${imports}
export default { title: '${name}' };
export const ${name} = () => <p>{${shown}}</p>;`;

const FILES = {
  '.storybook/main.js': "export default { stories: ['../src/*.stories.jsx'] };",
  'src/kit.js': "export * from './card.js';\nexport * from './chip.js';",
  'src/card.js': 'export const card = () => "card";',
  'src/chip.js': 'export const chip = () => "chip";',
  'src/check.js': 'export default 1;',
  'src/card.stories.jsx': story('Card', "import { card } from './kit.js';", 'card()'),
  'src/chip.stories.jsx': story('Chip', "import { chip } from './kit.js';", 'chip()'),
  'src/dev.stories.jsx': story('Dev', "if (import.meta.env.DEV) await import('./check.js');"),
};

test('test --changed runs what an edit reaches, and what only a test can see', async () => {
  const repo = useRepo(FILES);
  repo.commit({
    'src/card.js': 'export const card = () => "new card";',
    'src/check.js': 'throw new Error("only in development");',
  });
  repo.write({ 'src/app.js': 'export const unused = 1;' });
  expect(await repo.run('test', '--changed')).toEqual({
    code: 0,
    output: expect.stringContaining('since HEAD reach none of 3 story files'),
  });

  const { code, output } = await repo.run('test', '--changed', 'HEAD~1');
  expect(output).toContain('The changes since HEAD~1 reach 2 of 3 story files. Left out: 1.');
  expect(output).toContain('only in development');
  expect(output).toContain('(1 of 2 stories)');
  expect(output).not.toContain('chip.stories');
  expect(code).toBe(1);

  expect(await repo.run('test', '--changed=nowhere')).toEqual({
    code: 1,
    output: expect.stringContaining('git knows no revision "nowhere"'),
  });
});

test('test --changed builds nothing for an edit that few story files import', async () => {
  const repo = useRepo(FILES);
  repo.write({ 'src/check.js': 'throw new Error("only in development");' });
  const { code, output } = await repo.run('test', '--changed');
  expect(output).toContain('reach 1 of 3 story files');
  expect(output).toContain('only in development');
  expect(output).not.toContain('Building');
  expect(code).toBe(1);
});

const open = useBrowser();

test('the sidebar lists the affected stories, and follows edits while that is on', async () => {
  const repo = useRepo({
    ...FILES,
    '.gitignore': 'node_modules\n*.log\n',
    // A file that each build writes must not start another.
    'vite.config.js': `import { appendFileSync } from 'node:fs';
      const buildStart = () => appendFileSync('builds.log', '.');
      export default { plugins: [{ name: 'log', apply: 'build', buildStart }] };`,
  });
  repo.write({ 'builds.log': '', 'src/card.js': 'export const card = () => "new card";' });
  const countBuilds = () => readFileSync(join(repo.dir, 'builds.log'), 'utf8').length;
  const server = await startWorkbench({ cwd: repo.dir });
  onTestFinished(server.close);
  const { page } = await open(server.url);
  const button = page.getByRole('button', { name: /stories that your changes affect/ });
  const line = () => poll(() => page.locator('.wb-affected').textContent());
  await rowNames(page).toEqual(['Card', 'Chip', 'Dev']);

  await page.getByRole('searchbox', { name: 'Search stories' }).press('Tab');
  await page.keyboard.press('Space');
  await line().toBe('Finding what your changes affect…');
  await line().toBe('1 of 3 affected since main');
  await rowNames(page).toEqual(['Card']);
  expect(await button.getAttribute('aria-pressed')).toBe('true');
  expect(await findViolations(page, '.wb-search')).toEqual([]);

  repo.replace({ 'src/chip.js': 'export const chip = () => "new chip";' });
  await rowNames(page).toEqual(['Card', 'Chip']);
  repo.git('branch', '--move', 'other');
  repo.replace({ 'src/chip.js': FILES['src/chip.js'] });
  await line().toContain('Cannot tell what is affected: no default branch was found');
  await rowNames(page).toEqual(['Card', 'Chip', 'Dev']);

  await button.press('Enter');
  await line().toBe('');
  expect(countBuilds()).toBe(2);
});
