import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { NO_HISTORY } from '../../../features/diff/accepted/acceptance.ts';
import { readAcceptOption } from '../../../features/diff/accepted/read-accept-option.ts';
import { readHistory } from '../../../features/diff/accepted/read-history.ts';
import { toId } from '../../unit/diff/make-report.ts';
import { poll } from '../workbench/project.mjs';
import { SMALL_PROJECT, useRepo, writeShard } from './repo.mjs';

const ACCEPTED = '.storybook/accepted-changes.txt';
const OUTPUTS = ['--json', 'out/diff.json', '--markdown', 'out/diff.md'];
const RESULTS = ['out/diff.json', 'out/diff.md', 'previewkit-diff/index.html'];

function useProject(files?: Record<string, string>) {
  const repo = useRepo(files);
  const read = (file: string) => readFileSync(join(repo.dir, file), 'utf8');
  const listResults = () => RESULTS.filter((file) => existsSync(join(repo.dir, file)));
  return { ...repo, read, listResults, readReport: () => JSON.parse(read(RESULTS[0])) };
}

/** A shard's result with two causes, which a merge reads with no build. */
function useShard() {
  const project = useProject({ '.storybook/main.js': 'export default {};' });
  const keepShard = (causes: number[]) => writeShard(project, causes);
  keepShard([1, 2]);
  const merge = (...args: string[]) => project.run('diff', '--merge-reports', ...OUTPUTS, ...args);
  return { ...project, keepShard, merge };
}

test('shards merge with no git or browser, and what is accepted holds until it is merged', async () => {
  const { dir, write, run, start, git, commit, read, readReport } = useProject();
  const css = SMALL_PROJECT['src/button.css'];
  git('switch', '--quiet', '--create', 'wider');
  write({ 'src/button.css': css.replace('12px', '16px') });
  for (const shard of ['1/2', '2/2']) {
    const { output } = await run('diff', '--shard', shard, '--reporter', 'blob');
    expect(output).toContain(`diff-${shard.replace('/', '-of-')}`);
  }
  expect(git('status', '--porcelain')).toBe('M src/button.css');

  const env = { PATH: '', CHROME_BIN: join(dir, 'none') };
  const merge = start(['diff', '--merge-reports', '--json', RESULTS[0]], { env });
  expect(await merge.exited, merge.output()).toBe(1);
  expect(merge.output()).toContain(
    '.button  padding-inline 12px → 16px   src/button.css:2   2 stories',
  );
  const { stories } = readReport();
  expect(stories.map(({ status }) => status === 'changed')).toEqual([false, true, true]);
  const [{ causes, shots }] = stories.slice(1);
  expect(readdirSync(join(dir, 'previewkit-diff/pictures'))).toContain(shots[0].head.image);

  expect(await run('diff', '--merge-reports', '--accept')).toMatchObject({ code: 0 });
  const first = read(ACCEPTED);
  expect(first).toContain(causes[0].id);
  commit({ out: null });
  expect(await run('diff', '--only', 'primary')).toMatchObject({ code: 0 });
  expect(await run('diff', '--only', 'primry')).toMatchObject({ code: 2 });

  // The branch is merged, and its change is undone and made again.
  git('switch', '--quiet', '--force-create', 'main');
  commit({ 'src/button.css': css });
  write({ 'src/button.css': css.replace('12px', '16px') });
  const again = await run('diff', '--only', 'primary', '--accept', 'main');
  expect(again).toMatchObject({ code: 0, output: expect.stringContaining('Accepted 1 cause') });
  expect(read(ACCEPTED)).toBe(first.replace(/@\w+/, `@${git('rev-parse', 'HEAD').slice(0, 8)}`));
}, 240_000);

test("a base on the branch spends the branch's lines, and only the default branch's may go", async () => {
  const { dir, git, commit } = useProject({ [`app/${ACCEPTED}`]: '00000001@aa\ndamaged\n' });
  git('switch', '--quiet', '--create', 'more');
  const head = commit({
    [`app/${ACCEPTED}`]: Buffer.from('\ufeff00000001@aa\r\n00000002@bb', 'utf16le'),
  });
  expect(await readHistory(ACCEPTED, head, join(dir, 'app'))).toEqual({
    spent: ['00000001@aa', '00000002@bb'],
    merged: ['00000001@aa'],
  });
  expect(await readHistory(ACCEPTED, head, dir)).toEqual(NO_HISTORY);
});

test('the word after --accept is a base if git knows it, also when it looks like an id', async () => {
  const { dir, commit } = useProject({});
  const short = commit().slice(0, 8);
  const read = (word: string, mayBeBase = true) => readAcceptOption([word], mayBeBase, dir);
  for (const base of [short, 'main']) expect(await read(base)).toEqual({ wanted: 'all', base });
  expect(await read(short, false)).toEqual({ wanted: [short] });
  expect(await read('0000000A')).toEqual({ wanted: ['0000000a'] });
  await expect(read('0000000')).rejects.toThrow('"0000000" after --accept is not');
  await expect(read('00000001,main')).rejects.toThrow('"main" after --accept is not');
});

test('the code is 1 until every cause is accepted', async () => {
  const { merge, read, readReport } = useShard();
  expect(await merge('--accept', toId(1))).toMatchObject({ code: 1 });
  expect(readReport().stories[0].causes.map(({ accepted }) => accepted)).toEqual([true, false]);
  expect(read(RESULTS[1])).toContain('1 cause to accept');
  expect(await merge('--accept', toId(2))).toMatchObject({ code: 0 });
});

test.each([
  [['--acept'], 'diff has no option --acept'],
  [['--accept', 'deadbeef'], 'no cause deadbeef'],
  [['--all'], 'give --all to the shards'],
])('after %s, the code is 2 and no earlier result is left', async (args, message) => {
  const { merge, write, read, listResults } = useShard();
  await merge();
  write({ 'previewkit-diff/mine.txt': 'mine' });
  expect(listResults()).toEqual(RESULTS);
  expect(await merge(...args)).toEqual({ code: 2, output: expect.stringContaining(message) });
  expect(listResults()).toEqual([]);
  expect(read('previewkit-diff/mine.txt')).toBe('mine');
});

test('wrong paths and a damaged file are refused before anything is built', async () => {
  const { run, write, git } = useProject();
  const refuses = async (message: string, ...args: string[]) =>
    expect(await run('diff', ...args)).toEqual({
      code: 2,
      output: expect.stringMatching(new RegExp(`^previewkit: .*${message}`, 's')),
    });
  await Promise.all([
    refuses('since it is a folder', '--json', 'src'),
    refuses('package.json is a file', '--markdown', 'package.json/diff.md'),
    refuses('src holds files', '-o', 'src', '--json', 'package.json'),
    refuses('Give only one', 'main', '--base-site', 'site'),
  ]);
  expect(git('status', '--porcelain')).toBe('');
  write({ [ACCEPTED]: '<<<<<<< HEAD\n' });
  await refuses('accepted-changes.txt:1: A merge left', '--accept');
});

test('a crash is code 2, and takes the result with it', async () => {
  const { dir, write, start, listResults } = useShard();
  write({ 'crash.cjs': "process.on('SIGUSR2', () => { throw new Error('Planted'); });" });
  const env = {
    NODE_OPTIONS: `--require ${JSON.stringify(join(dir, 'crash.cjs'))}`,
    BROWSER: 'none',
  };
  const { child, output, exited } = start(['diff', '--merge-reports', '--open', ...OUTPUTS], {
    env,
  });
  onTestFinished(() => void child.kill());
  await poll(output).toContain('Review: ');
  child.kill('SIGUSR2');
  expect([await exited, listResults()]).toEqual([2, []]);
});

test('Accept in the served review writes the file, and decides the code after Ctrl+C', async () => {
  const { start, merge, keepShard, read, readReport } = useShard();
  const env = { BROWSER: 'none' };
  const { child, output, exited } = start(['diff', '--merge-reports', '--open', ...OUTPUTS], {
    env,
  });
  onTestFinished(() => void child.kill());
  await poll(output).toContain('Ctrl+C');
  const [origin] = /http:\/\/[\d.:]+/.exec(output());
  const call = (numbers: number[], isAccepted: boolean) =>
    fetch(`${origin}/accept`, {
      method: 'POST',
      headers: { origin },
      body: JSON.stringify({ ids: numbers.map(toId), isAccepted }),
    });
  await call([1, 2], true);
  await call([1], false);
  expect(read(ACCEPTED).match(/^\w+/gm)).toEqual([toId(2)]);
  await call([1], true);
  expect(readReport().stories[0].causes.map(({ accepted }) => accepted)).toEqual([true, true]);
  keepShard([3]);
  await merge();
  expect(await (await call([3], true)).text()).toContain('Another run has replaced this review');
  child.kill('SIGINT');
  expect(await exited).toBe(0);
});

/** The variables that make the command run `code` when it first tells how far its comparison is. */
function whileComparing({ dir, write }, code: string) {
  const file = 'node_modules/while-comparing.cjs';
  write({
    [file]: `const { log } = console;
      console.log = (...args) => {
        log(...args);
        if (!String(args[0]).startsWith('Comparing')) return;
        if (!globalThis.hasRun) ${code};
        globalThis.hasRun = true;
      };`,
  });
  return { NODE_OPTIONS: `--require ${JSON.stringify(join(dir, file))}` };
}

test('Ctrl+C in a comparison leaves no temporary folder', async () => {
  const project = useProject();
  const { dir, start, listResults } = project;
  const temp = join(dir, '../', `temp of ${process.pid}`);
  mkdirSync(temp);
  onTestFinished(() => rmSync(temp, { recursive: true }));
  const env = { TMPDIR: temp, ...whileComparing(project, "process.kill(process.pid, 'SIGINT')") };
  const { child, exited } = start(['diff', '--all', ...OUTPUTS], { env });
  onTestFinished(() => void child.kill());
  expect([await exited, listResults()]).toEqual([130, []]);
  const listLeft = () => readdirSync(temp).filter((name) => name !== 'node-compile-cache');
  await expect.poll(listLeft).toEqual([]);
});

test('a file that is saved during a comparison is named, and the next run sees it', async () => {
  const project = useProject();
  const { start, run, read } = project;
  const edited = JSON.stringify(read('src/Button.jsx').replace('{label}<', '{label}!<'));
  const env = whileComparing(
    project,
    `require('node:fs').writeFileSync('src/Button.jsx', ${edited})`,
  );
  const { output, exited } = start(['diff', 'HEAD', '--all'], { env });
  await exited;
  expect(output()).toContain('src/Button.jsx changed during this run');
  const next = await run('diff', 'HEAD');
  expect(next.output).toContain('Save!');
  expect(next.output).not.toContain('during this run');
});
