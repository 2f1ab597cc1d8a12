// @vitest-environment node
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import * as vite from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { computeVersion } from '../../../features/save/file-version.ts';
import { saveStory } from '../../../features/save/save-story.ts';
import { toRealPath } from '../../../server/system/paths.ts';

vi.mock('node:fs', async (load) => {
  const real = await load();
  return { ...real, fsyncSync: vi.fn(real.fsyncSync) };
});

const story = (text, comment = 'é €') =>
  `// ${comment}\r\nexport default {};\r\nexport const A = { args: { x: '${text}', y: 'ü' } };\r\n`;

/** A project with one story file, which is a link if `linkedTo` names the real one. */
function setUp(content, linkedTo) {
  const outer = toRealPath(fs.mkdtempSync(join(tmpdir(), 'save-')));
  onTestFinished(() => fs.rmSync(outer, { recursive: true }));
  const root = `${outer}/project`;
  const path = `${root}/a.stories.js`;
  const real = join(root, linkedTo ?? 'a.stories.js');
  for (const dir of [root, dirname(real)]) fs.mkdirSync(dir, { recursive: true });
  fs.writeFileSync(real, content);
  if (linkedTo) fs.symlinkSync(real, path);
  const file = './a.stories.js';
  const entry = { id: 't--a', subtype: 'story', importPath: file, exportName: 'A' };
  const index = { index: { entries: { 't--a': entry } }, loadable: new Map([[file, path]]) };
  const save = (after, more) =>
    saveStory({ root, viteRoot: root, vite }, index, {
      storyId: 't--a',
      file,
      version: computeVersion(Buffer.from(content)),
      changes: JSON.stringify([{ name: 'x', before: 'a', after, isInherited: false, options: [] }]),
      play: '',
      ...more,
    });
  return { root, path, real, save, read: () => fs.readFileSync(real) };
}

const to1252 = (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');
/** UTF-8, but for one line. */
const toMixed = (text) => Buffer.concat([to1252('// ñ\n'), Buffer.from(text)]);

test.each([
  ['UTF-8', (text) => Buffer.from(text), 'é€日'],
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`), 'é€日'],
  ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'), 'é€日'],
  ['UTF-16LE with no mark', (text) => Buffer.from(text, 'utf16le'), 'é€日'],
  ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(), 'é€日'],
  ['Windows-1252', to1252, 'é€\\u65e5'],
  ['two encodings', toMixed, 'é€\\u65e5'],
])('a file in %s stays so', async (_name, encode, written) => {
  const { save, read } = setUp(encode(story('a')));
  const result = await save('é€日');
  expect(read()).toEqual(encode(story(written)));
  expect(result).toEqual({ version: computeVersion(read()) });
});

test('a file that would not read back the same is refused', async () => {
  const content = Buffer.from(`\uFEFF${story('a', '\ud800')}`, 'utf16le');
  const { save, read } = setUp(content);
  expect((await save('b')).refusal).toMatch(/would not stay the same in UTF-16LE/);
  expect(read()).toEqual(content);
});

test.skipIf(process.platform === 'win32')('a link and the mode stay', async () => {
  const { save, read, path, real } = setUp(story('a'), 'shared/real.js');
  fs.chmodSync(real, 0o766);
  await save('b');
  expect(String(read())).toBe(story('b'));
  expect(fs.lstatSync(path).isSymbolicLink()).toBe(true);
  expect(fs.statSync(real).mode & 0o777).toBe(0o766);
  expect(fs.readdirSync(dirname(real))).toEqual(['real.js']);
});

test.skipIf(process.platform === 'win32').each(['../outside.js', 'node_modules/p/a.js'])(
  'a link to %s is refused',
  async (target) => {
    const { save, read } = setUp(story('a'), target);
    expect((await save('b')).refusal).toMatch(/outside the project, or in an installed package/);
    expect(String(read())).toBe(story('a'));
  },
);

test.each([
  [{ version: 'older' }, /has changed on disk/],
  [{ file: '../a.stories.js' }, /index has no story/],
  [{ storyId: 'constructor' }, /index has no story/],
  [{ changes: '[]' }, /Nothing has changed/],
  [{ changes: '{' }, /known form/],
])('a save with %j is refused', async (more, cause) => {
  const { save, read } = setUp(story('a'));
  expect((await save('b', more)).refusal).toMatch(cause);
  expect(String(read())).toBe(story('a'));
});

test('a value cannot bring code of its own', async () => {
  const { save } = setUp(story('a'));
  expect((await save({ constructor: ['literal', 'run()'] })).refusal).toMatch(/known form/);
});

test('a read-only file is refused', async () => {
  const { save, path } = setUp(story('a'));
  fs.chmodSync(path, 0o444);
  expect((await save('b')).refusal).toMatch(/read-only/);
});

test('a write that fails leaves the file whole, and nothing beside it', async () => {
  const { save, read, root } = setUp(story('a'));
  fs.fsyncSync.mockImplementationOnce(() => {
    throw Object.assign(new Error('ENOSPC: no space left'), { syscall: 'fsync' });
  });
  expect((await save('b')).refusal).toMatch(/could not be written\. ENOSPC/);
  expect(String(read())).toBe(story('a'));
  expect(fs.readdirSync(root)).toEqual(['a.stories.js']);
});

test("an editor's save during ours wins", async () => {
  const { save, read, path } = setUp(story('a'));
  fs.fsyncSync.mockImplementationOnce(() => fs.writeFileSync(path, story('theirs')));
  expect((await save('b')).refusal).toMatch(/has changed on disk/);
  expect(String(read())).toBe(story('theirs'));
});
