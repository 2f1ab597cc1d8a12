import { describe, expect, test } from 'vitest';
import { runs } from '../../support/runs.ts';
import { useRepo } from '../diff/repo.mjs';
import { useScratch } from '../diff/sides.mjs';
import { connectMcp } from '../workbench/connect-mcp.mjs';
import { poll } from '../workbench/project.mjs';
import { call, toSave } from './calls.mjs';
import { choosePoints, readProject, runToKill, startToKill } from './killer.mjs';

const story = (text) => `export default { title: 'A', render: ({ text }) => text };
export const One = { args: { text: '${text}' } };
export const Fails = { args: { text: 'b' }, play() { throw new Error('planted'); } };
`;
const FILE = 'a.stories.jsx';
/** A test run changes no file of the project. */
const KINDS = ['start', 'answer', 'scratch'];

/** A dev server. It has no `url` if it was killed before it could print one. */
async function startServer(point, repo, env) {
  const server = startToKill(point, repo, ['dev', '--port', '0'], env);
  const findUrl = () => /Workbench: (http\S+)\n/.exec(server.output())?.[1];
  await poll(() => !!findUrl() || server.wasSignalled() || server.output()).toBe(true);
  return { ...server, url: findUrl() };
}

describe.skipIf(process.platform === 'win32')('killed at any step,', { timeout: 1_200_000 }, () => {
  test('a save leaves the old file or the new one, and the next leaves nothing else', async () => {
    const repo = useRepo({ [FILE]: story('first') });
    const others = readProject(repo, [FILE]);
    async function save(point, text) {
      const server = await startServer(point, repo);
      await call(server.url, 'saveStory', toSave(repo, 'a--one', `./${FILE}`, text)).catch(
        () => {},
      );
      server.child.kill();
      await server.expectEnd();
      return server;
    }

    const steps = (await save(undefined, 'second')).countSteps().change;
    expect(readProject(repo)[FILE]).toBe(story('second'));
    expect(steps).toBeGreaterThan(0);
    for (const way of import.meta.env.PREVIEWKIT_LONG ? ['Ctrl+C', 'SIGKILL'] : ['SIGKILL']) {
      for (let count = 1; count <= steps; count++) {
        const [old, text] = [readProject(repo)[FILE], `${way} ${count}`];
        expect((await save({ kind: 'change', way, count }, text)).wasSignalled()).toBe(true);
        expect([old, story(text)]).toContain(readProject(repo)[FILE]);
      }
    }
    await save(undefined, 'last');
    expect(readProject(repo)).toEqual({ ...others, [FILE]: story('last') });
  });

  test('previewkit test changes no file, never passes, and spoils no later run', async () => {
    const repo = useRepo({ [FILE]: story('a') });
    const before = readProject(repo);
    const TMPDIR = useScratch();
    const run = (point, PREVIEWKIT_CACHE_DIR) =>
      runToKill(point, repo, ['test'], { TMPDIR, PREVIEWKIT_CACHE_DIR });
    const readResult = ({ code, output }) => [code, /Pass rate: (.*)/.exec(output())?.[1]];

    const whole = await run(undefined, useScratch());
    expect(readResult(whole), whole.output()).toEqual([1, '50% (1 of 2 stories)']);
    const cache = useScratch();
    let signalled = 0;
    for (const point of choosePoints(whole.countSteps(), runs(2), KINDS)) {
      const { code, wasSignalled } = await run(point, cache);
      if (wasSignalled()) signalled++;
      expect(code, JSON.stringify(point)).not.toBe(0);
      expect(readProject(repo), JSON.stringify(point)).toEqual(before);
    }
    expect(signalled).toBeGreaterThan(runs(2) / 3);
    expect(readResult(await run(undefined, cache))).toEqual(readResult(whole));
  });

  test("a server in the sidebar's run changes no file, and takes Vitest with it", async () => {
    const repo = useRepo({ [FILE]: story('a') });
    const before = readProject(repo);
    const TMPDIR = useScratch();
    // An agent's run is the sidebar's, but says when it is over.
    async function run(point, PREVIEWKIT_CACHE_DIR) {
      const server = await startServer(point, repo, { TMPDIR, PREVIEWKIT_CACHE_DIR });
      const answer = await connectMcp(`${server.url}mcp`)
        .then((callTool) => callTool('test-run', {}))
        .catch(() => undefined);
      if (!server.wasSignalled()) server.child.kill('SIGINT');
      await server.expectEnd();
      return { ...server, answer };
    }

    const whole = await run(undefined, useScratch());
    expect(whole.answer, whole.output()).toContain('Failed: 1 passed, 1 failed.');
    const cache = useScratch();
    let signalled = 0;
    for (const point of choosePoints(whole.countSteps(), runs(2), KINDS)) {
      if ((await run(point, cache)).wasSignalled()) signalled++;
      expect(readProject(repo), JSON.stringify(point)).toEqual(before);
    }
    expect(signalled).toBeGreaterThan(runs(2) / 3);
    if (import.meta.env.PREVIEWKIT_LONG)
      expect((await run(undefined, cache)).answer).toContain('Failed: 1 passed, 1 failed.');
  });
});
