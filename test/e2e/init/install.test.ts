import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { spawnCommand } from '../../support/workbench.mjs';
import { poll, useProject } from '../workbench/project.mjs';

const FAKE = join(import.meta.dirname, 'fake-package-manager.mjs');
const LOCKFILES = { npm: 'package-lock.json', pnpm: 'pnpm-lock.yaml', yarn: 'yarn.lock' };
const SCRIPTS = { stories: 'a', 'stories:build': 'b', 'stories:test': 'c' };

/** An app whose Vitest is too old, so that `init` has something to install. */
function useApp(manager, dir = '.') {
  const project = useProject({
    'package.json': '{ "workspaces": ["app"] }',
    [`${dir}/package.json`]: JSON.stringify({
      scripts: SCRIPTS,
      dependencies: { react: '*' },
      devDependencies: { own: '1', vite: '^8.0.0' },
    }),
    [LOCKFILES[manager]]: 'locked',
    [`${dir}/node_modules/.state`]: 'state',
    [`${dir}/node_modules/own/package.json`]: '{}',
    [`${dir}/node_modules/own/lib/index.js`]: 'own',
    [`${dir}/node_modules/vitest/package.json`]: '{ "version": "1.6.0" }',
    [`bin/${manager}`]: `#!/bin/sh\nexec "${process.execPath}" "${FAKE}"\n`,
  });
  chmodSync(join(project.dir, 'bin', manager), 0o755);
  const readAll = () =>
    Object.fromEntries(
      globSync('**', { cwd: project.dir, dot: true, ignore: '**/.storybook' }).map((file) => [
        file,
        readFileSync(join(project.dir, file), 'utf8'),
      ]),
    );
  const init = (end, args = ['--yes']) =>
    spawnCommand(['init', ...args], {
      cwd: join(project.dir, dir),
      env: {
        PATH: join(project.dir, 'bin') + delimiter + process.env.PATH,
        FAKE_END: end,
        FAKE_LOCKFILE: join(project.dir, LOCKFILES[manager]),
      },
    });
  const hasPreview = () => existsSync(join(project.dir, dir, '.storybook/preview.jsx'));
  return { before: readAll(), readAll, init, hasPreview, write: project.write };
}

test.each([
  ['npm', '.'],
  ['yarn', '.'],
  ['pnpm', 'app'],
])('when %s fails in "%s", the app is as it was, and init says so', async (manager, dir) => {
  const { before, readAll, init, hasPreview } = useApp(manager, dir);
  const { exited, output } = init('fail');
  expect(await exited).toBe(1);
  expect(output()).toContain('Upgrade Vitest from 1.6.0 to 4');
  expect(output()).toMatch(new RegExp(`previewkit: \`${manager} .*vitest@4.* exit code 7`));
  expect([readAll(), hasPreview()]).toEqual([before, true]);
});

test("an install that ends well without one of the app's packages is undone", async () => {
  const { before, readAll, init } = useApp('npm');
  const { exited, output } = init('prune');
  expect([await exited, readAll()]).toEqual([1, before]);
  expect(output()).toContain("removed the app's own own");
});

test.each(['SIGINT', 'SIGTERM'])('%s undoes the install, and writes nothing', async (signal) => {
  const { before, readAll, init, hasPreview } = useApp('yarn');
  const { child, exited, output } = init('hang');
  await poll(output).toContain('Hanging');
  child.kill(signal);
  expect([await exited, readAll(), hasPreview()]).toEqual([1, before, false]);
  expect(output()).toContain('was interrupted');
});

/** Kills `init`, and then its package manager, in the middle of an install. */
async function killInstall({ init }, meanwhile = async () => {}) {
  const first = init('hang');
  await poll(first.output).toMatch(/Hanging in process \d+\./);
  const installer = Number(/process (\d+)/.exec(first.output())[1]);
  await meanwhile();
  first.child.kill('SIGKILL');
  await once(first.child, 'exit');
  await meanwhile();
  process.kill(installer, 'SIGKILL');
  await first.exited;
}

/** Runs `init` as far as its question, and declines. */
async function decline({ init }) {
  const { child, exited, output } = init('fail', []);
  child.stdin.end('n\n');
  return [await exited, output()];
}

test('a second run is refused while init or its package manager goes on', async () => {
  const app = useApp('npm');
  await killInstall(app, async () => {
    expect(await decline(app)).toEqual([1, expect.stringContaining('another init')]);
  });
});

test.each([
  ['npm', {}],
  ['yarn', {}],
  ['npm', { 'package.json': '{ "scri' }],
])('after a kill of %s that left %j, the next run puts everything back', async (manager, left) => {
  const app = useApp(manager);
  await killInstall(app);
  app.write(left);
  await poll(() => decline(app)).toEqual([0, expect.stringContaining('were put back')]);
  expect(app.readAll()).toEqual(app.before);
});

test("after a kill, the user's edit of package.json stays, and Yarn's pin goes", async () => {
  const app = useApp('yarn');
  await killInstall(app);
  const edited = { ...JSON.parse(app.readAll()['package.json']), name: 'renamed' };
  app.write({ 'package.json': JSON.stringify(edited) });
  await poll(() => decline(app)).toEqual([0, expect.stringContaining('has been edited since')]);
  const files = app.readAll();
  expect(JSON.parse(files['package.json'])).toEqual({ ...edited, resolutions: undefined });
  expect(files['node_modules/own/lib/index.js']).toBe('own');
});

test("Yarn 1 gives Vitest the app's own Vite, and package.json keeps no trace of that", async () => {
  const { before, readAll, init } = useApp('yarn');
  const { exited, output } = init('succeed');
  expect(await exited).toBe(0);
  expect(output()).toContain('Resolutions: {"**/vitest/vite":"^8.0.0"}');
  const files = readAll();
  expect(Object.keys(files).sort()).toEqual(
    [...Object.keys(before), 'node_modules/added/index.js'].sort(),
  );
  expect(files['package.json']).toContain('"@vitest/browser-playwright"');
  expect(files['package.json']).not.toContain('resolutions');
});
