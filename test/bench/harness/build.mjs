import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build } from 'vite';
import { sourceAliases } from '../../support/source-aliases.mjs';
import { benchDir, runTool, storybookCommand } from './start-tool.mjs';

const PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><title>Benchmark</title><link rel="icon" href="data:,"><body><script type="module" src="page.js"></script>';

const getOutDir = (source) =>
  join(benchDir, '.cache', relative(benchDir, source).replace(/\W+/g, '-'));

/** Bundles a script in production mode, and returns the folder of a page that runs it. */
export async function buildPage(entry) {
  const outDir = getOutDir(entry);
  await build({
    configFile: false,
    root: benchDir,
    base: './',
    logLevel: 'error',
    resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom'] },
    build: {
      outDir,
      emptyOutDir: true,
      target: 'esnext',
      reportCompressedSize: false,
      rolldownOptions: { input: entry, output: { entryFileNames: 'page.js' } },
    },
  });
  writeFileSync(join(outDir, 'index.html'), PAGE);
  return outDir;
}

/** A hash of the lock file and of every file in the folder that holds `configDir`. */
function hashSources(configDir) {
  const hash = createHash('sha256').update(readFileSync(join(benchDir, 'package-lock.json')));
  for (const entry of readdirSync(dirname(configDir), { recursive: true, withFileTypes: true })) {
    if (entry.isFile()) hash.update(readFileSync(join(entry.parentPath, entry.name)));
  }
  return hash.digest('hex');
}

/**
 * Builds a real Storybook, and returns its folder. The last build is kept while the files beside
 * and under `configDir` are unchanged, so its stories belong there.
 */
export async function buildStorybook(configDir) {
  const outDir = getOutDir(configDir);
  const stamp = join(outDir, 'sources.sha256');
  const hash = hashSources(configDir);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return outDir;
  await runTool(storybookCommand('build', '-c', configDir, '-o', outDir), benchDir);
  writeFileSync(stamp, hash);
  return outDir;
}
