import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { onTestFinished, vi } from 'vitest';
import { GIT_ENV } from './repo.mjs';

/** A folder outside any repository, which is removed when the running test ends. */
export function useScratch() {
  const dir = mkdtempSync(join(tmpdir(), 'a scratch '));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** Runs a task as if the command had been started in a folder. */
export async function runIn(cwd, env, task) {
  const before = process.cwd();
  for (const [name, value] of Object.entries({ ...GIT_ENV, NODE_ENV: undefined, ...env }))
    vi.stubEnv(name, value);
  process.chdir(cwd);
  try {
    return await task();
  } finally {
    process.chdir(before);
    vi.unstubAllEnvs();
  }
}

/** The content and time of every file under a folder, `.git` included, apart from our cache. */
export const snapshotFiles = (dir) =>
  globSync('**', { cwd: dir, dot: true, ignore: '**/.cache/previewkit/**' })
    .sort()
    .map((name) => {
      const file = join(dir, name);
      const hash = createHash('sha256').update(readFileSync(file)).digest('hex');
      return `${name} ${statSync(file).mtimeMs} ${hash}`;
    });

/** Links a folder as a package manager links a package of the workspace. */
export function linkPackage(root, folder, path) {
  const link = join(root, path);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(relative(dirname(link), join(root, folder)), link);
}
