import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findNode22 } from '../../scripts/programs.mjs';
import { readResults, toJson } from '../e2e/vitest/read-report.mjs';
import { BROKEN, FOLDER, readVerdicts, SOUND, toCause } from '../e2e/vitest/verdict-set.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';

const MSW = {
  'mocked/main.js': "export default { stories: ['./*.stories.jsx'], staticDirs: ['../worker'] };",
  'mocked/preview.js': `import { initialize, mswLoader } from 'msw-storybook-addon';
    initialize({ quiet: true, onUnhandledRequest: 'bypass' });
    export const loaders = [mswLoader];`,
  'mocked/user.stories.jsx': `import { delay, HttpResponse, http } from 'msw';
    import { useEffect, useState } from 'react';
    function User({ loops }) {
      const [user, setUser] = useState({ name: 'nobody' });
      const key = loops && user;
      useEffect(() => void fetch('/me').then((answer) => answer.json()).then(setUser), [key]);
      return user.name.toUpperCase();
    }
    const answers = (body) => ({
      msw: { handlers: [http.get('/me', () => delay(50).then(() => HttpResponse.json(body)))] },
    });
    export default { component: User, parameters: answers({ name: 'Ada' }) };
    export const Named = { play: ({ canvas }) => canvas.findByText('ADA', {}, { timeout: 9000 }) };
    export const Nameless = { parameters: answers({}) };
    export const Loops = { args: { loops: true } };`,
};

const open = useBrowser();

// Vitest 4 is this repository's own.
describe.each([
  { major: 2, beside: 'Vite 5, React 18 and Storybook 8' },
  { major: 3, beside: 'Vite 7, Storybook 9 and msw', hasMsw: true },
  { major: 5, beside: 'Vite 8 and Storybook 11' },
])('Vitest $major, with $beside', { timeout: 300_000 }, ({ major, hasMsw }) => {
  const project = createOutsideProject();
  /** Each of these runs fails, and its report says how. */
  const runTests = (...args) =>
    project
      .exec(findNode22(), ['node_modules/.bin/previewkit', 'test', ...args])
      .catch((error) => error.message);

  beforeAll(async () => {
    project.copy(`test/interop/vitest/${major}`, '.');
    project.copy(FOLDER, '.');
    project.copy('examples/vite.config.ts', 'vite.config.ts');
    await project.installPacked(`vitest ${major}`);
  });
  afterAll(() => project.remove());

  test('each broken story fails with its own error, and each sound one passes', async () => {
    const output = await runTests(...toJson('out.json'));
    expect(output).toContain('Pass rate');
    expect(output).not.toContain('not one that previewkit knows');
    const broken = readVerdicts(project, 'out.json', 'broken');
    for (const name of BROKEN) expect(broken[name], name).toMatch(toCause(name));
    expect(readVerdicts(project, 'out.json', 'sound')).toEqual(
      Object.fromEntries(SOUND.map((name) => [name, 'passed'])),
    );
  });

  test('the sidebar gives the same verdicts, also in its second run', async () => {
    const url = await project.start(findNode22(), [
      'node_modules/.bin/previewkit',
      'dev',
      '--port',
      '0',
    ]);
    const { page } = await open();
    const stories = {};
    page.on('websocket', (socket) =>
      socket.on('framereceived', ({ payload }) => {
        Object.assign(stories, JSON.parse(payload).data?.stories);
      }),
    );
    await page.goto(`${url}?path=/story/none`);
    const toKey = (name) => name.toLowerCase().replaceAll('-', '');
    const find = (kind, name) =>
      stories[Object.keys(stories).find((id) => toKey(id).endsWith(toKey(kind + name)))];
    for (const _run of [1, 2]) {
      await page.getByRole('button', { name: 'Run all' }).click();
      await page.getByRole('button', { name: 'Stop' }).waitFor();
      await page.getByRole('button', { name: 'Run all' }).waitFor({ timeout: 140_000 });
      expect(await page.getByRole('list', { name: 'Other failures' }).allInnerTexts()).toEqual([]);
      for (const name of BROKEN)
        expect(find('broken', name).result.failure?.message, name).toMatch(toCause(name));
      for (const name of SOUND) expect(find('sound', name).result.status, name).toBe('passed');
    }
  });

  if (hasMsw)
    test("a story gets msw's answer, and is judged on it", async () => {
      for (const [path, text] of Object.entries(MSW)) project.write(path, text);
      project.write('worker/.keep', '');
      await project.exec(findNode22(), ['node_modules/.bin/msw', 'init', 'worker', '--no-save']);
      await runTests('-c', 'mocked', ...toJson('mocked.json'));
      expect(readResults(project, 'mocked.json')).toEqual({
        Named: 'passed',
        Nameless: expect.stringContaining('toUpperCase'),
        Loops: expect.stringContaining('asked for /me'),
      });
    });
});
