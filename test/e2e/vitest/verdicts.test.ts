import { beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { poll, useDevServer, useProject } from '../workbench/project.mjs';
import { readResults, toJson } from './read-report.mjs';
import { BROKEN, FILES, readVerdicts, SOUND, toCause } from './verdict-set.mjs';

const project = useDevServer(FILES);

describe('in `test`', () => {
  let run;
  beforeAll(async () => {
    run = await project.run('test', '--reporter', 'default', ...toJson('out.json'));
  });

  test.each(BROKEN)('%s fails with its own error', (name) => {
    expect(readVerdicts(project, 'out.json', 'broken')[name]).toMatch(toCause(name));
  });

  test('each sound story passes, and the one with a fallback is named', () => {
    expect(readVerdicts(project, 'out.json', 'sound')).toEqual(
      Object.fromEntries(SOUND.map((name) => [name, 'passed'])),
    );
    expect(run.output).toMatch(/ended while still loading:\n.*Fallback/);
    expect(run.output).toContain(`(${SOUND.length} of ${SOUND.length + BROKEN.length} stories)`);
    expect(run.code).toBe(1);
  });
});

describe('in the workbench', () => {
  const open = useBrowser();

  /** Shows a story after the last, in the same page, and returns how it ended. */
  const show = (page, storyId) =>
    page.evaluate(async (storyId) => {
      const channel = globalThis.__STORYBOOK_ADDONS_CHANNEL__;
      const { status } = await new Promise((resolve) => {
        channel.on('storyFinished', (end) => end.storyId === storyId && resolve(end));
        channel.emit('setCurrentStory', { storyId });
      });
      return status;
    }, storyId);
  const toId = (kind, name) => `${kind}--${name.replace(/\B[A-Z]/g, '-$&').toLowerCase()}`;
  const notice = (page) =>
    poll(async () =>
      (await page.locator('[data-previewkit=notice] section').allInnerTexts()).join(),
    );

  async function openPlain() {
    const { page } = await open(`${project.url}iframe.html?id=sound--second-render`);
    await page.getByText('Done').waitFor();
    return page;
  }

  test('each broken story fails, and the next one does not', { timeout: 120_000 }, async () => {
    const page = await openPlain();
    for (const name of BROKEN) {
      const failsOnLeaving = name.endsWith('Cleanup');
      const status = await show(page, toId('broken', name));
      expect(status, name).toBe(failsOnLeaving ? 'success' : 'error');
      if (!failsOnLeaving) await notice(page).toMatch(toCause(name));
      expect(await show(page, 'sound--plain'), name).toBe('success');
      await notice(page).toMatch(failsOnLeaving ? toCause(name) : /^$/);
    }
  });

  test('each sound story passes', async () => {
    const page = await openPlain();
    for (const name of SOUND) expect(await show(page, toId('sound', name)), name).toBe('success');
    await notice(page).toBe('');
  });
});

test('a fault that outlasts its story is never charged to the next one', async () => {
  const { 'src/parts.jsx': parts } = FILES;
  const own = useProject({
    'src/parts.jsx': parts,
    'src/late.stories.jsx': `import { fail, never, sleep, withEffect } from './parts.jsx';
      export default { render: () => <p>Story</p> };
      export const Late = withEffect(() => setTimeout(fail, 1100, 'from a late timer'));
      export const Next = { play: () => sleep(1600) };
      export const Typo = { parameters: { a11y: { test: 'errors' } } };
      export const Hangs = { beforeEach: () => () => never };
      export const Last = {};`,
  });
  const flags = ['--testTimeout', '5000', '--reporter', 'default', ...toJson('out.json')];
  const { code, output } = await own.run('test', ...flags);
  expect(readResults(own, 'out.json')).toMatchObject({
    Next: 'passed',
    Typo: expect.stringMatching(/a11y\.test.*errors/),
    Hangs: expect.stringMatching(/cleanup.*beforeEach/),
    Last: 'passed',
  });
  expect(output).toMatch(/from a late timer\nThe story "Late"/);
  expect(output).toContain('(2 of 5 stories)');
  expect(code).toBe(1);
});

test("a story's error that stops a library does not hide the next story's", async () => {
  const own = useProject({
    'src/parts.jsx': FILES['src/parts.jsx'],
    'src/stuck.stories.jsx': `import { fail, withEffect } from './parts.jsx';
      let isRunning = false;
      function animate(onEnd) {
        if (isRunning) return;
        isRunning = true;
        requestAnimationFrame(() => { onEnd(); isRunning = false; });
      }
      export default {};
      export const First = withEffect(() => animate(() => fail('one')));
      export const Second = withEffect(() => animate(() => fail('two')));`,
  });
  await own.run('test', ...toJson('out.json'));
  expect(readResults(own, 'out.json')).toEqual({
    First: expect.stringContaining('one'),
    Second: expect.stringContaining('two'),
  });
});
