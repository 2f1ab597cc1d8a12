// @vitest-environment node
import { chmodSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vite from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { BackupWatcher } from '../../../hosts/workbench/node/dev/backup-watcher.ts';
import { createIgnoreTest } from '../../../hosts/workbench/node/dev/create-ignore-test.ts';
import { writeFiles } from './write-files.ts';

/** Watches new files. `drain` gives the reports so far, once all earlier changes have had their turn. */
async function start(files, beforeScan = () => {}) {
  const root = writeFiles(files);
  const at = (name) => join(root, name);
  const write = (name, text = 'new') => {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), text);
  };
  await sleep(20);
  const reports = [];
  const backup = new BackupWatcher({
    since: Date.now(),
    isIgnored: (path) => path.endsWith('ignored'),
    onMissed: (event, file) => reports.push(`${event} ${relative(root, file)}`),
  });
  onTestFinished(() => backup.close());
  // A file's times come from a coarser clock.
  await sleep(20);
  beforeScan(write);
  backup.watch([root, at('.config')]);

  let marks = 0;
  const drain = async () => {
    // Each level of folders takes one turn, and this file is deeper than any other.
    const mark = `mark${marks++}/a/b/c/file`;
    write(mark);
    await expect.poll(() => reports).toContain(`add ${mark}`);
    return reports
      .splice(0)
      .filter((report) => !report.endsWith(mark))
      .sort();
  };
  return { backup, at, write, drain };
}

test('the first scan reports only what has changed since the given time', async () => {
  const { drain } = await start({ old: '', 'a/old': '', 'a/edited': '' }, (write) => {
    write('a/edited');
    write('b/c/added');
  });
  expect(await drain()).toEqual(['add a/edited', 'add b/c/added']);
});

test('files come, change and go, in old folders and new ones', async () => {
  const { at, write, drain } = await start({ 'a/edited': '', 'a/removed': '', 'b/c/deep': '' });
  await drain();
  write('a/edited');
  write('new/folder/file');
  rmSync(at('a/removed'));
  renameSync(at('b'), at('moved'));
  expect(await drain()).toEqual([
    'add moved/c/deep',
    'add new/folder/file',
    'change a/edited',
    'unlink a/removed',
    'unlink b/c/deep',
  ]);
});

test('a folder that is made anew is compared with the old one, and watched', async () => {
  const { at, write, drain } = await start({ 'a/b/kept': '', 'a/b/lost': '' });
  await drain();
  rmSync(at('a'), { recursive: true });
  write('a/b/kept');
  expect(await drain()).toEqual(['change a/b/kept', 'unlink a/b/lost']);
  write('a/b/later');
  expect(await drain()).toEqual(['add a/b/later']);
});

test('what the other watcher has reported is not reported again, but a second save is', async () => {
  const { backup, at, write, drain } = await start({ once: '', twice: '', removed: '' });
  await drain();
  for (const name of ['once', 'twice', 'added', '.env']) {
    write(name);
    backup.note('change', at(name));
  }
  write('twice', 'formatted');
  write('.env', 'formatted');
  rmSync(at('removed'));
  backup.note('unlink', at('removed'));
  expect(await drain()).toEqual(['change .env', 'change twice']);
});

test('it passes over ignored and hidden paths, links to folders and changes of mode', async () => {
  const { at, write, drain } = await start({ 'a/file': '' });
  await drain();
  for (const name of ['ignored/file', 'a/ignored', '.git/file', 'a/file~', '.config/file'])
    write(name);
  symlinkSync(at('a'), at('a/loop'));
  chmodSync(at('a'), 0o700);
  chmodSync(at('a/file'), 0o600);
  expect(await drain()).toEqual(['add .config/file']);
});

test('after `close` it reports nothing', async () => {
  const onMissed = [];
  const root = writeFiles({});
  const [open, closed] = ['open', 'closed'].map((name) => {
    const backup = new BackupWatcher({
      since: 0,
      isIgnored: () => false,
      onMissed: () => onMissed.push(name),
    });
    backup.watch([root]);
    return backup;
  });
  onTestFinished(() => open.close());
  writeFileSync(join(root, 'before'), '');
  closed.note('add', join(root, 'before'));
  closed.close();
  writeFileSync(join(root, 'before'), 'again');
  await expect.poll(() => onMissed).toEqual(['open']);
});

test.each([
  ['/app/node_modules', true],
  ['/app/.cache/node_modules/a.js', true],
  ['/app/generated', true],
  ['/app/debug.log', true],
  ['/app/by-function.js', true],
  ['/app/src/a.js', false],
])('`server.watch.ignored` on %s gives %s', (path, expected) => {
  const rules = [
    '**/node_modules/**',
    '!**/node_modules/linked/**',
    '/app/generated',
    /\.log$/,
    (file) => file.includes('by-function'),
  ];
  expect(createIgnoreTest(vite, rules)(path, {})).toBe(expected);
});
