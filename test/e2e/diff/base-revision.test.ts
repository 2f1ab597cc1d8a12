import { existsSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { checkOut } from '../../../features/diff/git/check-out.ts';
import { readEdits } from '../../../features/diff/git/read-edits.ts';
import { survey } from '../../../features/diff/prepare/survey.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { runGit, useRepo } from './repo.mjs';
import { runIn, snapshotFiles, useScratch } from './sides.mjs';

const FILES = { 'app/a.txt': 'one\ntwo\nthree\n', 'other/b.txt': 'b\n' };

/** All that is asked of git: the base, the edits and a checkout. */
const look = (cwd: string, base?: string, env = {}) => {
  const scratch = useScratch();
  return runIn(cwd, env, async () => {
    const found = await survey(cwd, { base });
    const checkout = join(scratch, 'checkout');
    const changed = new Set(found.changes.map(({ path }) => path));
    const large = await checkOut(found.trees, checkout, changed);
    const edits = await readEdits(found.changes, { root: found.root, cwd, scratch });
    const read = (path: string) => readFileSync(join(checkout, path), 'utf8');
    return { ...found, edits, edited: edits.map(({ file }) => file), checkout, large, read };
  });
};

async function refusal(...args: Parameters<typeof look>) {
  const error = await look(...args).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UserError);
  return error.message;
}

/** `feature` left `main` at `fork`, and both have moved on. */
function useBranches() {
  const repo = useRepo(FILES);
  const fork = repo.commit({ 'fork.txt': '' });
  const tip = repo.commit({ 'later.txt': '' });
  repo.git('switch', '--quiet', '--create', 'feature', fork);
  repo.commit({ 'feature.txt': '' });
  return { ...repo, fork, tip };
}

function clone(from: string, ...options: string[]) {
  const dir = join(useScratch(), 'a clone');
  runGit(from, 'clone', '--quiet', ...options, pathToFileURL(from).href, dir);
  return dir;
}

describe('the base', () => {
  test('is the merge base with the default branch, and a given revision exactly', async () => {
    const { dir, git, fork, tip } = useBranches();
    expect(await look(dir)).toMatchObject({ label: 'main', commit: fork, edited: ['feature.txt'] });
    expect(await look(dir, 'main')).toMatchObject({
      commit: tip,
      edited: ['feature.txt', 'later.txt'],
    });
    git('switch', '--quiet', '--detach');
    git('branch', '--move', 'main', 'trunk');
    expect(await refusal(dir)).toMatch(/no default branch.*previewkit diff BASE/);
    expect((await look(dir, undefined, { GITHUB_BASE_REF: 'trunk' })).commit).toBe(fork);
    git('config', 'init.defaultBranch', 'trunk');
    expect(await look(dir)).toMatchObject({ label: 'trunk', commit: fork });
  });

  test("is HEAD on the default branch, and follows the later of its and the remote's", async () => {
    const origin = useRepo(FILES);
    origin.git('branch', '--move', 'develop');
    const dir = clone(origin.dir);
    const pushed = origin.commit({ 'pushed.txt': '' });
    runGit(dir, 'fetch', '--quiet');
    runGit(dir, 'switch', '--quiet', '--create', 'feature', 'origin/develop');
    expect(await look(dir)).toMatchObject({ label: 'develop', commit: pushed });
    runGit(dir, 'switch', '--quiet', '--force-create', 'develop');
    runGit(dir, 'commit', '--quiet', '--allow-empty', '--message', 'Not pushed');
    expect((await look(dir)).commit).toBe(runGit(dir, 'rev-parse', 'HEAD'));
  });

  test('is found in a shallow clone after the command that the message gives', async () => {
    const { dir: origin, fork } = useBranches();
    for (const [env, ...options] of [
      [{}],
      [{ GITHUB_BASE_REF: 'main' }],
      [{}, '--no-single-branch'],
    ] as [object, ...string[]][]) {
      const dir = clone(origin, '--depth=1', ...options);
      runGit(dir, 'update-ref', '--no-deref', '-d', 'refs/remotes/origin/HEAD');
      expect(await refusal(dir, 'HEAD~1')).toMatch(/shallow clone.*\n.*fetch-depth: 0/);
      const message = await refusal(dir, undefined, env);
      expect(message).toMatch(/shallow clone.*\n.*fetch-depth: 0/);
      runGit(dir, ...(/Run: git (.*)/.exec(message)?.[1] ?? '').replaceAll('"', '').split(' '));
      expect((await look(dir, undefined, env)).commit).toBe(fork);
    }
  });

  test('is refused with a cause and a remedy', async () => {
    const { dir, git } = useRepo(FILES);
    const empty = useScratch();
    expect(await refusal(dir, 'nope')).toMatch(/no revision "nope".*git fetch/);
    expect(await refusal(dir, '--all')).toContain('no revision "--all"');
    expect(await refusal(dir, 'HEAD:app')).toContain('no revision');
    expect(await refusal(dir, 'main...HEAD')).toContain('is a range');
    expect(await refusal(dir, undefined, { PATH: empty })).toMatch(/git was not found.*Install/);
    expect(await refusal(dir, undefined, { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' })).toContain(
      `--add safe.directory "${dir}"`,
    );
    expect(await refusal(empty)).toMatch(
      /not in a git repository.*git init.*previewkit diff --base-site/,
    );
    runGit(empty, 'init', '--quiet');
    expect(await refusal(empty)).toMatch(/no commits yet.*Commit/);
    git('checkout', '--quiet', '--orphan', 'apart');
    git('commit', '--quiet', '--message', 'Apart');
    expect(await refusal(dir)).toContain('no commit in common');
  });
});

describe('the edits', () => {
  test('are those of the files as they are on disk, from the working folder', async () => {
    const repo = useRepo({ ...FILES, 'hidden.txt': 'a\n', 'same.txt': 'a\n', 'staged.txt': 'a\n' });
    symlinkSync('same.txt', join(repo.dir, 'link'));
    repo.commit({ '.gitignore': '*.local\n' });
    repo.git('update-index', '--assume-unchanged', 'hidden.txt');
    repo.git('mv', 'other/b.txt', 'other/c.txt');
    repo.write({ 'staged.txt': 'b\n' });
    repo.git('add', 'staged.txt');
    repo.git('rm', '--cached', '--quiet', 'link');
    repo.write({
      'app/a.txt': 'one\n@@ -1 +1 @@\n-- b\nthree',
      'app/"né w".png': '\0\x01',
      'app/big.txt': 'line\n'.repeat(300_000),
      'app/.storybook/accepted-changes.txt': 'a',
      'app/node_modules/a/index.js': '',
      'app/a.local': '',
      'hidden.txt': 'b\n',
      'same.txt': 'a\n',
      'staged.txt': 'a\n',
    });
    const { edits } = await look(join(repo.dir, 'app'));
    const line = (number: number, text: string) => ({ line: number, text });
    expect(edits.map(({ file, added, removed }) => [file, added, removed])).toEqual([
      ['"né w".png', [], []],
      ['a.txt', [line(2, '@@ -1 +1 @@'), line(3, '-- b')], [line(2, 'two')]],
      ['big.txt', [], []],
      ['../hidden.txt', [line(1, 'b')], [line(1, 'a')]],
      ['../other/b.txt', [], [line(1, 'b')]],
      ['../other/c.txt', [line(1, 'b')], []],
    ]);
  });

  test('have a digest that follows the content, and not the ends of lines', async () => {
    const repo = useRepo(FILES);
    const edit = async (text: string) => {
      repo.write({ 'app/a.txt': text });
      return (await look(repo.dir)).edits;
    };
    const first = await edit('one\n2\nthree\n');
    expect(await edit('one\r\n2\r\nthree\r\n')).toEqual(first);
    expect((await edit('one\n3\nthree\n'))[0].digest).not.toBe(first[0].digest);
  });
});

describe('the checkout', () => {
  test('changes nothing and runs no hook, also inside a hook of a linked worktree', async () => {
    const repo = useRepo({ ...FILES, '.gitattributes': 'other export-ignore\n' });
    repo.git('tag', '--annotate', '--message', 'One', 'v1');
    const tree = join(repo.dir, 'a tree');
    repo.git('worktree', 'add', '--quiet', '-b', 'feature', tree);
    repo.git('config', 'core.splitIndex', 'true');
    for (const hook of ['post-index-change', 'post-checkout', 'reference-transaction'])
      writeFileSync(join(repo.dir, '.git/hooks', hook), `#!/bin/sh\ntouch "${repo.dir}/ran"\n`, {
        mode: 0o755,
      });
    writeFileSync(join(tree, 'app/a.txt'), 'edited\n');
    utimesSync(join(tree, 'other/b.txt'), 1, 1);
    const before = snapshotFiles(repo.dir);
    const gitDir = runGit(tree, 'rev-parse', '--absolute-git-dir');
    const env = { GIT_DIR: gitDir, GIT_INDEX_FILE: join(gitDir, 'index') };
    const { edited, read, checkout } = await look(join(tree, 'app'), undefined, env);
    expect(snapshotFiles(repo.dir)).toEqual(before);
    expect(edited).toEqual(['a.txt']);
    expect([read('app/a.txt'), read('other/b.txt')]).toEqual(Object.values(FILES));
    expect(runGit(checkout, 'describe', '--dirty')).toBe('v1');
  });

  test('is as sparse as the working tree', async () => {
    const repo = useRepo(FILES);
    repo.commit({ 'other/b.txt': 'c\n', 'app/a.txt': '' });
    repo.git('sparse-checkout', 'set', '--cone', '--sparse-index', 'app');
    const { edited, checkout, read } = await look(repo.dir, 'HEAD~1');
    expect(edited).toEqual(['app/a.txt']);
    expect(read('app/a.txt')).toBe(FILES['app/a.txt']);
    expect(existsSync(join(checkout, 'other'))).toBe(false);
  });

  test("has each submodule at the base's commit, or names it", async () => {
    const [repo, inner] = [useRepo(FILES), useRepo({ 'icon.svg': 'old\n' })];
    repo.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', inner.dir, 'icons');
    repo.commit();
    repo.write({ 'icons/icon.svg': 'new\n' });
    runGit(join(repo.dir, 'icons'), 'commit', '--quiet', '--all', '--message', 'New');
    const { edited, read } = await look(repo.dir);
    expect([edited, read('icons/icon.svg')]).toEqual([['icons/icon.svg'], 'old\n']);

    repo.git('update-index', '--cacheinfo', `160000,${inner.commit({ more: '' })},icons`);
    repo.git('commit', '--quiet', '--message', 'Not fetched');
    expect(await refusal(repo.dir)).toMatch(/submodule icons.*fetch origin/);
    repo.git('submodule', '--quiet', 'deinit', '--force', 'icons');
    expect((await look(repo.dir)).notes).toEqual([expect.stringContaining('icons is not checked')]);
  });

  test('fills in the files of Git LFS that have been fetched, and runs no filter for it', async () => {
    const pointer = (digit: string) =>
      `version https://git-lfs.github.com/spec/v1\noid sha256:${digit.repeat(64)}\nsize 3\n`;
    const repo = useRepo({
      '.gitattributes': '*.png filter=lfs\n',
      'fetched.png': pointer('a'),
      'missing.png': pointer('b'),
    });
    repo.git('config', 'filter.lfs.smudge', `touch "${repo.dir}/ran"`);
    const object = `.git/lfs/objects/aa/aa/${'a'.repeat(64)}`;
    repo.write({ [object]: 'old', 'fetched.png': 'new', 'missing.png': 'new' });
    const { read, large } = await look(repo.dir);
    expect(read('fetched.png')).toBe('old');
    expect(large.filter(({ isMissing }) => isMissing)).toMatchObject([{ path: 'missing.png' }]);
    expect(existsSync(join(repo.dir, 'ran'))).toBe(false);
  });
});
