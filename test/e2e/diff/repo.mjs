import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { NO_HISTORY } from '../../../features/diff/accepted/acceptance.ts';
import { writePart } from '../../../features/diff/shards/part.ts';
import { spawnCommand } from '../../support/workbench.mjs';
import { makeCause, makeReport, makeStory } from '../../unit/diff/make-report.ts';
import { createProject } from '../workbench/project.mjs';

/** Keeps the machine's git settings, a hook's variables and CI's target branch out of a test. */
export const GIT_ENV = {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GITHUB_BASE_REF: undefined,
  CI_MERGE_REQUEST_TARGET_BRANCH_NAME: undefined,
  CI_DEFAULT_BRANCH: undefined,
};

/** Runs git in a folder, and returns what it printed. */
export const runGit = (cwd, ...args) =>
  execFileSync('git', args, {
    cwd,
    env: { ...process.env, ...GIT_ENV },
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();

/** The stories `button--primary`, `button--danger` and `badge--plain`. */
export const SMALL_PROJECT = {
  '.storybook/main.js': `export default { stories: ['../src/*.stories.jsx'] };\n`,
  '.storybook/preview.js': `import '../src/theme.css';\n`,
  'src/theme.css': ':root {\n  --danger: #c00;\n}\n',
  'src/button.css':
    '.button {\n  padding-inline: 12px;\n}\n\n.danger {\n  color: var(--danger);\n}\n',
  'src/Button.jsx': `import './button.css';

export const Button = ({ label, danger }) => (
  <button className={danger ? 'button danger' : 'button'}>{label}</button>
);
`,
  'src/Button.stories.jsx': `import { Button } from './Button.jsx';

export default { title: 'Button', component: Button };
export const Primary = { args: { label: 'Save' } };
export const Danger = { args: { label: 'Delete', danger: true } };
`,
  'src/Badge.stories.jsx': `export default { title: 'Badge' };
export const Plain = () => <span>New</span>;
`,
};

/**
 * A project as from `createProject`, whose files are the first commit on `main`. Also has:
 * - `git(...args)`, which returns what git printed.
 * - `commit(files)`, which writes the files, commits everything, and returns the commit.
 * - `start(args, { cwd, env })`, which is `spawnCommand` in the project.
 */
export function createRepo(files = SMALL_PROJECT) {
  const project = createProject({ '.gitignore': 'node_modules\n', ...files });
  const git = (...args) => runGit(project.dir, ...args);
  const commit = (more = {}) => {
    project.write(more);
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '--message', 'Change');
    return git('rev-parse', 'HEAD');
  };
  const start = (args, { cwd = project.dir, env } = {}) =>
    spawnCommand(args, { cwd, env: { ...GIT_ENV, ...env } });
  const run = async (...args) => {
    const { exited, output } = start(args);
    return { code: await exited, output: output() };
  };
  git('init', '--quiet', '--initial-branch', 'main');
  commit();
  return { ...project, git, commit, start, run };
}

/** A repository that is removed when the running test ends. */
export function useRepo(files) {
  const repo = createRepo(files);
  onTestFinished(repo.remove);
  return repo;
}

/** Leaves the result of a whole run with these causes, which a merge reads with no build. */
export function writeShard({ dir }, numbers = [1, 2]) {
  const causes = numbers.map((number) => makeCause(number));
  const part = {
    shard: { index: 1, count: 1 },
    options: { all: false, each: [], only: [] },
    report: makeReport([makeStory('a', causes)]),
    history: NO_HISTORY,
    accepted: [],
  };
  writePart(join(dir, '.previewkit-reports'), part, '');
}
