import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { computeScore } from '../../../scripts/eval/compute-score.ts';
import { useDatabase } from '../../../scripts/eval/database.ts';
import { root } from '../../../scripts/run.mjs';
import { spawnCommand } from '../../support/workbench.mjs';
import { useProject } from '../workbench/project.mjs';
import { APP } from './app.mjs';

test.each([
  [0.5, 0.75, 0.5],
  [0.5, 0.25, -0.5],
  [1, 1, 0],
  [0, 1, 1],
])('from %s to %s scores %s', (before, after, score) => {
  expect(computeScore(before, after)).toBe(score);
});

test('a batch grades each trial, and outlives those that fail', { timeout: 240_000 }, async () => {
  const agent = `grep -q CssCheck "$PREVIEWKIT_INSTRUCTIONS" && echo '{"costUsd":0.5,"turns":3}' > "$PREVIEWKIT_SPENDING"`;
  const project = useProject({
    ...APP,
    'prepared/main.js': "export default { stories: ['./*.story.jsx'] };",
    'prepared/a.story.jsx': 'export default {}; export const One = () => null;',
    'prepared/preview.jsx': `import { Shop, Theme } from '../src/contexts';
      export const decorators = [(Story) => <Shop value="a"><Theme value="b"><Story /><i id="toasts" /></Theme></Shop>];`,
    'batch.json': JSON.stringify({
      projects: [
        { name: 'absent', repo: '.', ref: 'no-such-branch' },
        {
          name: 'shop',
          repo: '.',
          install: `ln -s "${root}/node_modules" .`,
          typecheck: 'test ! -e .storybook',
        },
      ],
      commands: [
        { name: 'copy', run: 'mv prepared .storybook && echo copied' },
        { name: 'slow', run: `${agent}; sleep 600`, variant: 'brief' },
      ],
      timeLimitSeconds: 3,
    }),
  });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: project.dir,
      encoding: 'utf8',
    });
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '--no-gpg-sign', '-m', 'App'],
  ])
    git(...args);

  const command = join(root, 'node_modules/jiti/lib/jiti-cli.mjs');
  const { exited, output } = spawnCommand(
    [join(root, 'scripts/eval/main.ts'), 'batch.json', 'out'],
    { cwd: project.dir, command },
  );
  expect(await exited, output()).toBe(0);
  const select = (query) =>
    useDatabase(join(project.dir, 'out/results.sqlite'), (database) => database.all(query));
  expect(select('SELECT * FROM by_trial')).toMatchObject([
    { project: 'absent', status: 'not graded' },
    { project: 'absent', status: 'not graded' },
    {
      status: 'done',
      builds: 1,
      new_type_errors: 1,
      story_after: 1,
      ghost_before: 0.25,
      ghost_score: 1,
    },
    {
      status: 'timed out',
      variant: 'brief',
      builds: 0,
      ghost_after: 0.25,
      ghost_score: 0,
      cost_usd: 0.5,
      turns: 3,
    },
  ]);
  expect(select('SELECT graded FROM by_project_and_command').map(({ graded }) => graded)).toEqual([
    0, 0, 1, 1,
  ]);
  const [{ folder }] = select("SELECT folder FROM trials WHERE status = 'done'");
  expect(readFileSync(join(folder, 'log.txt'), 'utf8')).toContain('\ncopied\n');
  expect(git('worktree', 'list').trim().split('\n')).toHaveLength(1);
});
