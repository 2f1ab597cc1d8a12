import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { createOutsideProject } from '../../support/outside-project.mjs';

test('installed from a git URL, the package builds itself', { timeout: 600_000 }, async () => {
  const project = createOutsideProject();
  onTestFinished(() => project.remove());
  // A repository of the work tree, so that the test covers changes that are not committed yet.
  const files = await project.exec('git', [
    '-C',
    root,
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  for (const file of files.split('\0').filter((each) => each && existsSync(join(root, each)))) {
    cpSync(join(root, file), join(project.dir, 'repository', file));
  }
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Copy']])
    await project.exec('git', args, 'repository');

  writeFileSync(join(project.dir, 'package.json'), '{ "type": "module" }');
  await project.exec('npm', [
    'install',
    '--prefer-offline',
    `git+${pathToFileURL(join(project.dir, 'repository'))}`,
  ]);
  const script = "console.log(typeof (await import('previewkit')).mount)";
  expect(await project.exec(process.execPath, ['--input-type=module', '-e', script])).toBe(
    'function\n',
  );
  expect(await project.exec('npx', ['--no', '--', 'previewkit', '--help'])).toContain(
    'previewkit dev',
  );
  expect(existsSync(join(project.dir, 'node_modules/previewkit/dist/previewkit.global.js'))).toBe(
    true,
  );
});
