import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runs } from '../../support/runs.ts';
import { SMALL_PROJECT, useRepo, writeShard } from '../diff/repo.mjs';
import { linkPackage, useScratch } from '../diff/sides.mjs';
import { poll, useProject } from '../workbench/project.mjs';
import { choosePoints, readProject, runToKill, startToKill } from './killer.mjs';

const ACCEPTED = '.storybook/accepted-changes.txt';
const EARLIER = '# Changes accepted with previewkit diff, version 1\n0000000f@aa  earlier\n';

describe.skipIf(process.platform === 'win32')('diff, killed', { timeout: 1_200_000 }, () => {
  test('at any step, changes no file of the user or of git, and spoils no later run', async () => {
    const repo = useRepo();
    repo.write({ 'stashed.txt': 'stashed' });
    repo.git('stash', '--include-untracked');
    repo.write({ 'src/button.css': SMALL_PROJECT['src/button.css'].replace('12px', '16px') });
    repo.git('add', '--all');
    repo.write({ 'src/theme.css': ':root {\n  --danger: #b00;\n}\n', 'notes.txt': 'untracked' });
    const before = readProject(repo);
    const TMPDIR = useScratch();
    const listTemporary = () => readdirSync(TMPDIR).filter((name) => name.startsWith('previewkit'));
    const compare = (point, PREVIEWKIT_CACHE_DIR) =>
      runToKill(point, repo, ['diff', 'HEAD'], { TMPDIR, PREVIEWKIT_CACHE_DIR });
    const readResult = ({ code, output }) => [code, /^Changes$.*to accept\./ms.exec(output())?.[0]];

    const whole = await compare(undefined, useScratch());
    expect(readResult(whole), whole.output()).toEqual([1, expect.stringContaining('2 causes')]);
    const cache = useScratch();
    let signalled = 0;
    for (const point of choosePoints(whole.countSteps(), runs(3), ['start', 'scratch', 'answer'])) {
      if ((await compare(point, cache)).wasSignalled()) signalled++;
      expect(readProject(repo, ['previewkit-diff']), JSON.stringify(point)).toEqual(before);
    }
    expect(signalled).toBeGreaterThan(runs(3) / 3);
    expect(readResult(await compare(undefined, cache))).toEqual(readResult(whole));
    expect(listTemporary()).toEqual([]);
  });

  test('as it accepts and writes, leaves whole files, and the next run leaves nothing else', async () => {
    const prepare = () => {
      const project = useProject({ [ACCEPTED]: EARLIER, 'previewkit-diff/.mine': 'mine' });
      writeShard(project);
      return project;
    };
    const outputs = ['--json', 'diff.json', '--markdown', 'diff.md'];
    const accept = (point, project) =>
      runToKill(point, project, ['diff', '--merge-reports', '--accept', ...outputs]);
    const first = prepare();
    const before = readProject(first);
    const steps = (await accept(undefined, first)).countSteps().change;
    const after = readProject(first);
    expect(after[ACCEPTED].match(/^\w+/gm)).toEqual(['00000001', '00000002', '0000000f']);

    // The accepted changes come first and the reports last. The review between is a site like any.
    const all = Array.from({ length: steps }, (_, index) => index + 1);
    const points = import.meta.env.PREVIEWKIT_LONG
      ? all.flatMap((count) => ['SIGKILL', 'SIGINT'].map((way) => ({ count, way })))
      : [1, 2, steps >> 1, steps - 3, steps - 1].map((count) => ({ count, way: 'SIGKILL' }));
    for (const point of points) {
      const project = prepare();
      expect((await accept({ kind: 'change', ...point }, project)).wasSignalled()).toBe(true);
      const left = readProject(project);
      for (const file of Object.keys(after))
        expect([before[file], after[file]], `${file} at ${point.count}`).toContain(left[file]);
      expect((await accept(undefined, project)).code).toBe(0);
      expect(readProject(project)).toEqual(after);
    }
  });

  test.each(['SIGKILL', 'SIGINT'])("by %s, ends the build of the base's package", async (way) => {
    const held = join(useScratch(), 'held');
    const build = `node -e "fs.writeFileSync(process.env.HELD, ''); setInterval(() => {}, 1000)"`;
    const repo = useRepo({
      '.gitignore': 'node_modules\ndist\n',
      'package.json': '{ "type": "module", "dependencies": { "tokens": "*" } }',
      'tokens/package.json': JSON.stringify({
        name: 'tokens',
        main: 'dist/a.js',
        scripts: { build },
      }),
      'tokens/src/a.js': 'old',
      'tokens/dist/a.js': "export default 'new';",
      'a.stories.jsx': "import text from 'tokens'; export default {}; export const A = () => text;",
    });
    linkPackage(repo.dir, 'tokens', 'node_modules/tokens');
    repo.write({ 'tokens/src/a.js': 'new' });
    const env = { HELD: held, TMPDIR: useScratch() };
    const { child, output, expectEnd } = startToKill(undefined, repo, ['diff', 'HEAD'], env);
    await poll(() => existsSync(held) || output()).toBe(true);
    child.kill(way);
    await expectEnd();
  });
});
