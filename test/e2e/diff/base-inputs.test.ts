// What the base is built from. A stand-in for the build writes down what it would have read.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MARKDOWN_START } from '../../../features/diff/output/format-markdown.ts';
import { prepareSides } from '../../../features/diff/prepare/prepare-sides.ts';
import { REACH_FILE, REACH_VERSION } from '../../../features/diff/site/reach-record.ts';
import { findUp } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { CAPTURE_SCRIPT } from '../../../stories/protocol/capture.ts';
import { useRepo } from './repo.mjs';
import { linkPackage, runIn, snapshotFiles, useScratch } from './sides.mjs';

/** Each line of `imports.txt` is a package or a path. One that ends in `?` may be missing. */
function findImport(cwd: string, line: string): string | undefined {
  const name = line.replace(/\?$/, '');
  const dir = findUp(cwd, `node_modules/${name}`);
  const main = () => JSON.parse(readFileSync(`${dir}/package.json`, 'utf8')).main ?? 'index.js';
  const file = /^[./]/.test(name) ? resolve(cwd, name) : dir && join(dir, main());
  if (file && existsSync(file)) return realpathSync(file);
  if (name === line) throw new UserError(`Failed to resolve "${name}" from ${cwd}/imports.txt`);
  return undefined;
}

vi.mock('../../../features/diff/site/build-site.ts', () => ({
  async buildSite({ cwd, outDir, remap }) {
    const lines = readFileSync(join(cwd, 'imports.txt'), 'utf8').split('\n').filter(Boolean);
    const files = lines.map((line) => findImport(cwd, line));
    const read = files.map((file) => (file ? readFileSync(file, 'utf8') : 'missing'));
    const inputs = files.flatMap((file) => (file ? relative(cwd, file) : []));
    const cache = remap && findUp(cwd, 'node_modules/.vite');
    if (cache) writeFileSync(`${cache}/written`, '');
    mkdirSync(outDir);
    writeFileSync(join(outDir, REACH_FILE), JSON.stringify({ version: REACH_VERSION, inputs }));
    writeFileSync(join(outDir, 'read.json'), JSON.stringify(read));
    writeFileSync(join(outDir, 'index.json'), JSON.stringify({ entries: { ...lines } }));
    writeFileSync(join(outDir, 'index-status.json'), '{ "problems": [] }');
  },
}));

const prepare = (cwd: string, request = {}, env = {}) =>
  runIn(cwd, env, async () => {
    const steps: string[] = [];
    const sides = await prepareSides(request, (line) => steps.push(line));
    const [base, head] = [sides.base, sides.head].map(({ dir }) =>
      existsSync(`${dir}/read.json`)
        ? JSON.parse(readFileSync(`${dir}/read.json`, 'utf8'))
        : readdirSync(dir),
    );
    await sides.close();
    return { base, head, notes: sides.notes, steps, isBuilt: steps.includes('Building the base') };
  });

const json = JSON.stringify;
const COPY = `node -e "fs.cpSync('src', 'dist', { recursive: true })"`;

/** An app, a package that is used as source, and one that is used as it was built. */
function useWorkspace(modules: string, more = {}) {
  const repo = useRepo({
    '.gitignore': 'node_modules\ndist\n',
    'app/package.json': json({ name: 'app', dependencies: { '@x/ui': '*', tokens: '*' } }),
    'app/imports.txt': '@x/ui\ntokens',
    'ui/package.json': json({ name: '@x/ui' }),
    'ui/index.js': 'old ui',
    'tokens/package.json': json({ name: 'tokens', main: 'dist/a.js', scripts: { build: COPY } }),
    'tokens/src/a.js': 'old tokens',
    'tokens/dist/a.js': 'old tokens, built',
    [`${modules}/.vite/deps`]: '',
    ...more,
  });
  linkPackage(repo.dir, 'ui', `${modules}/@x/ui`);
  linkPackage(repo.dir, 'tokens', `${modules}/tokens`);
  return { ...repo, app: join(repo.dir, 'app') };
}

describe('a package of the workspace', () => {
  test.each(['node_modules', 'app/node_modules'])("in %s is the base's", async (modules) => {
    const { app, dir, write } = useWorkspace(modules);
    write({ 'ui/index.js': 'new ui', 'tokens/src/a.stories.js': '' });
    expect(await prepare(app)).toMatchObject({
      base: ['old ui', 'old tokens, built'],
      head: ['new ui', 'old tokens, built'],
      notes: [],
    });

    write({ 'tokens/src/a.js': 'new tokens' });
    utimesSync(join(dir, 'tokens/dist/a.js'), 1, 1);
    const before = snapshotFiles(dir);
    expect(await prepare(app)).toMatchObject({
      base: ['old ui', 'old tokens'],
      notes: [expect.stringMatching(/tokens\/dist is older than .*src\/a.js.*Build tokens/)],
    });
    expect(snapshotFiles(dir)).toEqual(before);
    write({ 'tokens/dist/a.js': 'new tokens, built' });
    expect(await prepare(app)).toMatchObject({ isBuilt: false, notes: [] });
  });

  test('is built once the build misses it, and is found where the base had it', async () => {
    const { app, write } = useWorkspace('node_modules', { 'app/package.json': '{}' });
    write({ 'tsconfig.base.json': '{}', 'tokens/dist/a.js': 'new' });
    expect((await prepare(app)).base).toEqual(['old ui', 'old tokens']);

    const moved = useWorkspace('node_modules');
    moved.git('mv', 'ui', 'parts');
    moved.write({ 'node_modules/@x': null, 'parts/index.js': 'new ui' });
    linkPackage(moved.dir, 'parts', 'node_modules/@x/ui');
    expect((await prepare(moved.app)).base[0]).toBe('old ui');
  });

  test('that cannot be built stops the comparison', async () => {
    const scripts = { build: 'echo No compiler && exit 1' };
    const { app, write } = useWorkspace('node_modules', {
      'tokens/package.json': json({ name: 'tokens', main: 'dist/a.js', scripts }),
    });
    write({ 'tokens/src/a.js': 'new' });
    await expect(prepare(app)).rejects.toThrow(/own build of tokens.*No compiler.*Give tokens a/s);
  });

  test('that is installed as a copy is named', async () => {
    const { app, write } = useWorkspace('node_modules');
    write({ 'node_modules/@x': null });
    write({ 'node_modules/@x/ui/package.json': '{}', 'node_modules/@x/ui/index.js': 'copy' });
    write({ 'ui/index.js': 'new ui' });
    expect((await prepare(app)).notes).toEqual([
      expect.stringContaining('@x/ui from an installed'),
    ]);
  });
});

test('ignored inputs are borrowed, and sites, caches and output are not', async () => {
  const ignored = {
    '.env.local': 'env',
    'styled-system/css.js': 'generated',
    'coverage/a': '',
    'site/index-status.json': '',
    'dist/a.css': 'output',
  };
  const paths = Object.keys(ignored);
  const { dir, write, commit } = useRepo({
    '.gitignore': ['node_modules', ...paths.map((path) => path.split('/')[0])].join('\n'),
    'imports.txt': paths.map((path) => `./${path}?`).join('\n'),
    ...ignored,
  });
  const base = ['env', 'generated', 'missing', 'missing', 'missing'];
  expect(await prepare(dir)).toMatchObject({ base, notes: [] });
  write({ 'panda.config.js': '', '.git/info/exclude': 'todo.txt', 'todo.txt': '' });
  expect((await prepare(dir)).notes).toEqual([expect.stringMatching(/ignores styled-system, so/)]);

  commit({ 'imports.txt': './dist/a.css' });
  expect((await prepare(dir)).base).toEqual(['output']);
  write({ 'dist/a.css': 'other output' });
  expect((await prepare(dir)).base).toEqual(['other output']);
});

test('a file of the working tree that gets into the base is named', async () => {
  const { dir, write, commit } = useRepo({ 'a.txt': 'old' });
  commit({ 'imports.txt': join(dir, 'a.txt') });
  expect((await prepare(dir)).notes).toEqual([]);
  write({ 'a.txt': 'new' });
  expect((await prepare(dir)).notes).toEqual([expect.stringContaining("working tree's a.txt, so")]);
});

describe('dependencies', () => {
  /** With tarballs of its own, and a cache of its own, npm needs no registry. */
  function useInstalled() {
    const scratch = useScratch();
    const env = { npm_config_cache: join(scratch, 'cache'), npm_config_offline: 'true' };
    const repo = useRepo({ 'imports.txt': 'lib' });
    const install = (versions: Record<string, string>) => {
      const entries = Object.entries(versions).map(([name, version]) => {
        const file = join(scratch, `${name}-${version}.tgz`);
        const scripts = { postinstall: `touch "${scratch}/ran"` };
        const files = { 'package.json': json({ name, version, scripts }), 'index.js': version };
        for (const [path, text] of Object.entries(files))
          repo.write({ [`node_modules/${name}/${path}`]: text });
        execFileSync('tar', ['-czf', file, name], { cwd: join(repo.dir, 'node_modules') });
        return { name, version, resolved: `file:${file}`, hasInstallScript: true };
      });
      const dependencies = Object.fromEntries(entries.map((each) => [each.name, each.resolved]));
      const packages = Object.fromEntries(
        entries.map((each) => [`node_modules/${each.name}`, each]),
      );
      repo.write({
        'package.json': json({ dependencies }),
        'package-lock.json': json({
          lockfileVersion: 3,
          packages: { '': { dependencies }, ...packages },
        }),
      });
    };
    install({ lib: '1.0.0', eslint: '8.0.0' });
    repo.commit();
    return { ...repo, install, env, scratch };
  }

  test('are installed for the base only if stories may use one that differs', async () => {
    const { dir, install, env, scratch, write } = useInstalled();
    install({ lib: '1.0.0', eslint: '9.0.0', added: '1.0.0' });
    const unrelated = await prepare(dir, {}, env);
    expect(unrelated.steps.join()).not.toContain('Installing');
    expect(unrelated.notes).toEqual([expect.stringMatching(/no story.*eslint 8.0.0 → 9.0.0\.$/)]);

    install({ lib: '2.0.0', eslint: '9.0.0' });
    const before = snapshotFiles(dir);
    // As under `npm run`.
    expect(await prepare(dir, {}, { ...env, npm_config_local_prefix: dir })).toMatchObject({
      base: ['1.0.0'],
      head: ['2.0.0'],
      notes: ['Each side has its own packages. These differ: lib 1.0.0 → 2.0.0.'],
    });
    expect(snapshotFiles(dir)).toEqual(before);
    expect(existsSync(join(scratch, 'ran'))).toBe(false);

    write({ 'node_modules/lib/package.json': json({ version: '1.0.0' }) });
    const { notes } = await prepare(dir, {}, env);
    expect(notes[1]).toMatch(/does not have the versions of lib.*Install/);
  });

  test('are named as not compared if the install fails', async () => {
    const { dir, install, env, write } = useInstalled();
    install({ lib: '2.0.0' });
    const bin = join(dir, 'node_modules/fake');
    write({ 'node_modules/fake/.keep': '' });
    writeFileSync(`${bin}/npm`, '#!/bin/sh\necho "error: //me:secret@host is down"; exit 1', {
      mode: 0o755,
    });
    expect(await prepare(dir, {}, { ...env, PATH: `${bin}:${process.env.PATH}` })).toMatchObject({
      base: ['2.0.0'],
      notes: [
        expect.stringMatching(/`npm ci` failed \(error: \/\/host.*not compared: lib 1.0.0 →/),
      ],
    });
    expect((await prepare(dir, {}, env)).base).toEqual(['1.0.0']);
  });
});

describe('the cache', () => {
  const FILES = {
    '.gitignore': 'node_modules\n.env\n*.md\n',
    'imports.txt': './a.txt\n./.env\nlib',
    'node_modules/lib/package.json': '{}',
    'node_modules/lib/index.js': 'lib',
    'a.txt': 'one',
    '.env': 'A=1',
    'vite.config.js': 'process.env.GITHUB_SHA',
  };
  const listEntries = (dir: string) =>
    globSync('node_modules/.cache/previewkit/diff/*/site/read.json', { cwd: dir, absolute: true });

  test('serves until something changes that the base is made from', async () => {
    const { dir, write, commit } = useRepo(FILES);
    const isBuilt = async (env = {}, request = {}) => (await prepare(dir, request, env)).isBuilt;
    expect(await isBuilt()).toBe(true);
    write({ 'a.txt': 'two', '.env': 'A=1', 'summary.md': MARKDOWN_START });
    expect(await prepare(dir, {}, { GITHUB_RUN_ID: '7', OLDPWD: '/a' })).toMatchObject({
      isBuilt: false,
      base: ['one', 'A=1', 'lib'],
    });
    expect(await isBuilt({ THEME: 'dark' })).toBe(true);
    expect(await isBuilt({ GITHUB_SHA: 'abc' })).toBe(true);
    expect(await isBuilt()).toBe(false);
    for (const change of [
      () => write({ '.env': 'A=2' }),
      () => write({ 'node_modules/lib/index.js': 'edited by hand' }),
      () => write({ 'node_modules/plugin/package.json': '{}' }),
      () => commit(),
    ]) {
      change();
      expect(await isBuilt()).toBe(true);
    }
    expect(await isBuilt({}, { configDir: 'other' })).toBe(true);
    expect(listEntries(dir)).toHaveLength(3);
  });

  test('builds a damaged entry again, and can be filled by two runs at once', async () => {
    const { dir } = useRepo(FILES);
    const both = await runIn(dir, {}, () =>
      Promise.all([1, 2].map(() => prepareSides({}, () => {}))),
    );
    await both[0].close();
    expect(both.map(({ base }) => existsSync(base.dir))).toEqual([false, true]);
    await both[1].close();
    for (const name of ['read.json', '../entry.txt']) {
      writeFileSync(join(listEntries(dir)[0], '..', name), '["two","A=1"]');
      expect(await prepare(dir)).toMatchObject({ isBuilt: true, base: ['one', 'A=1', 'lib'] });
      expect((await prepare(dir)).isBuilt).toBe(false);
    }
  });

  test('keeps nothing of a side that does not build', async () => {
    const { dir, write } = useRepo({ 'imports.txt': './gone.js' });
    await expect(prepare(dir)).rejects.toThrow(/^the working tree does not build.\nFailed to/);
    write({ 'imports.txt': '' });
    await expect(prepare(dir)).rejects.toThrow(
      /^the base \(main, \w{8}\) does not build.\n.*"\.\/gone.js" from <base>\/imports.txt\n.*--base-site/,
    );
    expect(listEntries(dir)).toEqual([]);
  });
});

test('a base with no stories, config folder or project yet is empty', async () => {
  const { dir, write } = useRepo({ 'imports.txt': '' });
  const expectEmpty = async (cwd: string, lack: string) =>
    expect(await prepare(cwd)).toMatchObject({
      base: ['index.json'],
      notes: [`The base has ${lack} yet, so every story is added.`],
    });
  await expectEmpty(dir, 'no stories');
  write({ '.storybook/main.js': '', 'app/imports.txt': '' });
  await expectEmpty(dir, 'no .storybook folder');
  await expectEmpty(join(dir, 'app'), 'no folder app');
});

test("Plug'n'Play is refused with a way around it", async () => {
  const { dir } = useRepo({ 'imports.txt': '' });
  process.versions.pnp = '3';
  onTestFinished(() => void Reflect.deleteProperty(process.versions, 'pnp'));
  await expect(prepare(dir)).rejects.toThrow(/Plug'n'Play.*--base-site/);
});

test('a site as the base needs no git, and must be one of ours', async () => {
  const { dir, write } = useRepo({ 'imports.txt': '' });
  const use = () => prepare(dir, { baseSite: 'site' }, { PATH: '' });
  await expect(use()).rejects.toThrow(/site does not exist.*previewkit build/);
  write({ 'site/index.json': '{' });
  await expect(use()).rejects.toThrow('is not a built site');
  write({ 'site/iframe.html': '' });
  await expect(use()).rejects.toThrow('built by Storybook');
  write({ 'site/index-status.json': '{}' });
  await expect(use()).rejects.toThrow('no index.json that can be read');
  write({ 'site/index.json': '{ "entries": {} }', 'site/a.js': CAPTURE_SCRIPT.global });
  expect(await use()).toMatchObject({ isBuilt: false, notes: [] });
  expect(existsSync(join(dir, 'site/index.json'))).toBe(true);
});
