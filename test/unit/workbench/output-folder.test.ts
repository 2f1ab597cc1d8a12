// @vitest-environment node
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { OutputFolder } from '../../../hosts/workbench/node/build/output-folder.ts';
import { addFiles, createSite, publish, RECORD, readAll } from './site-folder.ts';
import { writeFiles } from './write-files.ts';

const OLD = createSite('AAAAAAAA');
const NEW = createSite('BBBBBBBB');
const FOR_HOST = { CNAME: 'ui.example', '.nojekyll': '', '.git/HEAD': 'ref' };
const MINE = {
  ...FOR_HOST,
  'guide/notes.md': 'notes',
  'assets/logo-original.png': 'logo',
  'docs-data/mine.json': '[]',
};

const readRecord = (dir) => JSON.parse(readFileSync(join(dir, RECORD), 'utf8'));

async function useSite(files = OLD, own = {}) {
  const dir = join(writeFiles({}), 'site');
  await publish(dir, files);
  addFiles(dir, own);
  return dir;
}

describe('a site with a record', () => {
  test("loses the files of the last build, and none of the user's", async () => {
    const dir = await useSite({ ...OLD, 'img/deep/a.png': '', '.well-known/a': '' }, MINE);
    expect(await publish(dir, NEW)).toBe('');
    expect(readAll(dir)).toEqual({ ...NEW, ...MINE });
    expect(existsSync(join(dir, 'img'))).toBe(false);
    expect(readRecord(dir)).toEqual({ version: 1, files: Object.keys(NEW).sort() });
  });

  test.each([
    ['a file', 'robots.txt', 'robots.txt', 'robots.txt'],
    ['a file where a folder goes', 'img', 'img/a.png', 'img'],
    ['a folder where a file goes', 'help/a.md', 'help', 'help'],
  ])("stays as it is when the user has %s in the build's way", async (_, own, wanted, named) => {
    const dir = await useSite(OLD, { [own]: 'mine' });
    await expect(publish(dir, { ...NEW, [wanted]: 'built' })).rejects.toThrow(`wrote: ${named}.`);
    expect(readAll(dir)).toEqual({ ...OLD, [own]: 'mine' });
    expect(readRecord(dir).files).toEqual(Object.keys(OLD).sort());
  });

  test("does not take over a file of the user's that equals a built one", async () => {
    const dir = await useSite(OLD, { CNAME: 'same' });
    await publish(dir, { ...NEW, CNAME: 'same' });
    await publish(dir, NEW);
    expect(readAll(dir)).toEqual({ ...NEW, CNAME: 'same' });
  });

  test('lets its own files and folders change places', async () => {
    const dir = await useSite({ a: '1', 'b/c/d': '2' });
    await publish(dir, { 'a/x': '3', b: '4' });
    expect(readAll(dir)).toEqual({ 'a/x': '3', b: '4' });
  });

  test('is never written or cleared through a link', async () => {
    const dir = await useSite({ ...OLD, 'img/a.png': 'built' });
    const elsewhere = writeFiles({ 'a.png': 'mine' });
    rmSync(join(dir, 'img'), { recursive: true });
    symlinkSync(elsewhere, join(dir, 'img'), 'junction');
    await expect(publish(dir, { ...NEW, 'img/a.png': 'built' })).rejects.toThrow('wrote: img.');
    await publish(dir, NEW);
    expect(readAll(elsewhere)).toEqual({ 'a.png': 'mine' });
    expect(readdirSync(join(dir, 'img'))).toEqual(['a.png']);
  });

  test.each([
    '{"version":1,"files":["CNA',
    'null',
    '{"version":1,"files":[3]}',
    '{"version":1,"files":["CNAME","../beside.txt"]}',
    '{"version":1,"files":["/CNAME"]}',
    '{"version":1,"files":[".git/HEAD"]}',
  ])('is rebuilt with nothing lost when the record is %s', async (record) => {
    const dir = await useSite(OLD, { ...MINE, [RECORD]: record, '../beside.txt': 'mine' });
    expect(await publish(dir, NEW)).toContain('damaged');
    expect(readAll(dir)).toEqual({ ...NEW, ...MINE });
    expect(existsSync(join(dir, '../beside.txt'))).toBe(true);
  });

  test('is refused when the record is from a newer version', async () => {
    const dir = await useSite(OLD, { [RECORD]: '{"version":2}' });
    await expect(publish(dir, NEW)).rejects.toThrow(/newer previewkit.*version 2/);
    expect(readAll(dir)).toEqual(OLD);
  });
});

describe('a folder with no record', () => {
  test('is replaced if an earlier release built it, and the other files stay', async () => {
    const dir = writeFiles({ ...OLD, ...MINE, '.previewkit-draft/cut-off.js': '' });
    expect(await publish(dir, NEW)).toMatch(/they stay: .*CNAME/);
    expect(readAll(dir)).toEqual({ ...NEW, ...MINE });
    expect(await publish(dir, OLD)).toBe('');
    expect(readAll(dir)).toEqual({ ...OLD, ...MINE });
  });

  test('keeps a copy of what the new site overwrites, unless that is the same', async () => {
    const dir = writeFiles({ ...OLD, 'index.html': 'my page', 'a.txt': 'edited', 'b.txt': 'b' });
    const statics = { 'a.txt': 'a', 'b.txt': 'b' };
    const [kept] = /\.previewkit-kept-\w+/.exec(await publish(dir, { ...NEW, ...statics }));
    const copies = { [`${kept}/index.html`]: 'my page', [`${kept}/a.txt`]: 'edited' };
    expect(readAll(dir)).toEqual({ ...NEW, ...statics, ...copies });
    await publish(dir, NEW);
    expect(readAll(dir)).toEqual({ ...NEW, ...copies });
  });

  test('is also what an earlier release leaves when it builds over a record', async () => {
    const dir = writeFiles({ ...OLD, [RECORD]: '{"version":1,"files":["iframe.html"]}' });
    await publish(dir, NEW);
    expect(readAll(dir)).toEqual(NEW);
  });

  test('is refused if it only has the names of a site', async () => {
    const files = { 'index.json': '{"v":5,"entries":{}}', 'iframe.html': '', 'thesis.md': 'mine' };
    const dir = writeFiles(files);
    await expect(publish(dir, NEW)).rejects.toThrow(/not from an earlier build: .*thesis\.md/);
    expect(readAll(dir)).toEqual(files);
  });

  test('may be set up for a host', async () => {
    const dir = writeFiles(FOR_HOST);
    await publish(dir, NEW);
    expect(readAll(dir)).toEqual({ ...NEW, ...FOR_HOST });
  });

  test('is refused if a link makes it part of a static folder', () => {
    const root = writeFiles({ 'public/a.txt': '' });
    symlinkSync(join(root, 'public'), join(root, 'link'), 'junction');
    const output = new OutputFolder(`${root}/link/site`, 'site', () => {});
    expect(() => output.check([{ from: `${root}/public`, to: '/' }])).toThrow('overlaps');
  });
});

describe('the lock', () => {
  /** A build that has started its draft and goes no further. */
  async function holdFolder() {
    const dir = await useSite();
    const holder = new OutputFolder(dir, 'site', () => {});
    await holder.startDraft();
    addFiles(holder.draft, OLD);
    return { dir, holder, lock: readdirSync(dir).find((name) => name.includes('-lock-')) };
  }

  test('makes a second build wait for the first', async () => {
    const { dir, holder } = await holdFolder();
    const notices = [];
    const second = publish(dir, NEW, notices);
    await expect.poll(() => notices.join()).toContain('waits');
    await holder.publish();
    await holder.close();
    await second;
    expect(readAll(dir)).toEqual(NEW);
  });

  test('is taken from a process that has ended', async () => {
    const { dir, holder, lock } = await holdFolder();
    const { pid } = spawnSync(process.execPath, ['--version']);
    renameSync(join(dir, lock), join(dir, lock.replace(`-${process.pid}-`, `-${pid}-`)));
    expect(await publish(dir, NEW)).toBe('');
    expect(readAll(dir)).toEqual(NEW);
    await holder.close();
  });

  test('is taken from a build that has stood still, which then writes nothing', async () => {
    const { dir, holder, lock } = await holdFolder();
    utimesSync(join(dir, lock), 0, 0);
    await publish(dir, NEW);
    await expect(holder.publish()).rejects.toThrow('another build took over');
    await holder.close();
    expect(readAll(dir)).toEqual(NEW);
  });
});
