// @vitest-environment node
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { addFiles, createSite, publish, readAll } from './site-folder.ts';
import { writeFiles } from './write-files.ts';

const disk = vi.hoisted(() => ({ ignoresCase: false, onChange: (_path) => {} }));

vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));
vi.mock('node:fs', async (importOriginal) => {
  const fs = await importOriginal();
  const { dirname, basename, join } = await import('node:path');
  /** As on macOS, a name leads to the entry that is there, which keeps its spelling. */
  const spell = (path) => {
    if (!disk.ignoresCase || fs.existsSync(path)) return path;
    const [parent, name] = [spell(dirname(path)), basename(path)];
    const names = fs.statSync(parent, { throwIfNoEntry: false }) ? fs.readdirSync(parent) : [];
    return join(parent, names.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name);
  };
  const spelt = ['lstatSync', 'readdirSync', 'readFileSync', 'mkdirSync', 'rmdirSync'].map(
    (name) => [name, (path, options) => fs[name](spell(path), options)],
  );
  return {
    ...fs,
    ...Object.fromEntries(spelt),
    renameSync(from, to) {
      disk.onChange(to);
      fs.renameSync(spell(from), spell(to));
    },
    rmSync(path, options) {
      disk.onChange(path);
      fs.rmSync(spell(path), options);
    },
  };
});

vi.setConfig({ testTimeout: 60_000 });

const OLD = createSite('AAAAAAAA');
const NEW = createSite('BBBBBBBB');

const fail = (code) => {
  throw Object.assign(new Error(`${code}: refused`), { code, syscall: 'rename' });
};

beforeEach(() => {
  Object.assign(disk, { ignoresCase: false, onChange() {} });
});

test.each([false, true])('names may change their case, where case is ignored: %s', async (is) => {
  disk.ignoresCase = is;
  const dir = writeFiles({});
  await publish(dir, { 'Logo.png': 'old', 'Img/a.png': 'old', 'Img/b.png': 'old' });
  const next = { 'logo.png': 'new', 'img/a.png': 'new' };
  await publish(dir, next);
  expect(readAll(dir)).toEqual(next);
});

test("where case is ignored, a user's file is safe under another spelling", async () => {
  disk.ignoresCase = true;
  const dir = writeFiles({});
  await publish(dir, OLD);
  addFiles(dir, { 'README.md': 'mine' });
  await expect(publish(dir, { ...NEW, 'readme.md': 'built' })).rejects.toThrow('README.md');
  expect(readAll(dir)).toEqual({ ...OLD, 'README.md': 'mine' });
});

test.each(['EPERM', 'EBUSY', 'EACCES'])('a change that meets %s is tried again', async (code) => {
  const dir = writeFiles({});
  await publish(dir, OLD);
  let calls = 0;
  disk.onChange = () => ++calls % 3 && fail(code);
  await publish(dir, NEW);
  disk.onChange = () => {};
  expect(readAll(dir)).toEqual(NEW);
});

test('a file that stays busy gives a message, and the next build finishes', async () => {
  const dir = writeFiles({});
  await publish(dir, OLD);
  disk.onChange = (path) => path === join(dir, 'iframe.html') && fail('EBUSY');
  await expect(publish(dir, NEW)).rejects.toThrow(/site could not be written.*EBUSY/s);
  expect(readAll(dir)).toMatchObject(OLD);
  disk.onChange = () => {};
  await publish(dir, NEW);
  expect(readAll(dir)).toEqual(NEW);
});

test.each([
  ['a site with a record', (dir) => publish(dir, OLD)],
  ['a site with none', (dir) => addFiles(dir, OLD)],
  ['no site', () => {}],
])('wherever a build over %s is cut off, the next one leaves only its own', async (_, prepare) => {
  const last = createSite('CCCCCCCC');
  let point = 0;
  for (let wasCut = true; wasCut; point++) {
    const dir = writeFiles({ CNAME: 'mine' });
    await prepare(dir);
    let left = point;
    disk.onChange = (path) => !path.includes('-lock-') && left-- <= 0 && fail('EIO');
    wasCut = await publish(dir, NEW).then(() => false, Boolean);
    disk.onChange = () => {};
    const files = readAll(dir);
    const shown = [OLD, NEW].find((site) => site['iframe.html'] === files['iframe.html']) ?? {};
    for (const path of Object.keys(shown).filter((each) => each.startsWith('assets/')))
      expect(files[path]).toBe(shown[path]);
    await publish(dir, last);
    expect(readAll(dir)).toEqual({ ...last, CNAME: 'mine' });
  }
  expect(point).toBeGreaterThan(Object.keys(NEW).length);
});
