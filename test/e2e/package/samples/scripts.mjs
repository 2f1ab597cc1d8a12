import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../../../../scripts/run.mjs';

export const SCRIPT_LANGUAGES = ['ts', 'tsx', 'js', 'jsx'];

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  checkJs: true,
  jsx: 'react-jsx',
  target: 'es2023',
  module: 'preserve',
  moduleDetection: 'force',
  allowImportingTsExtensions: true,
  types: ['vite/client'],
};

/**
 * Type-checks samples against the built package. One whose first line is a comment with a file
 * name can be imported by the others of its page.
 */
export function checkScripts(samples) {
  const dir = join(root, '.cache/samples');
  rmSync(dir, { recursive: true, force: true });
  const files = samples.map(({ path, line, language, code }) => {
    const named = /^\/\/ ([\w./-]+\.[jt]sx?)\n/.exec(code)?.[1];
    const wanted = named && join(dir, path, named);
    const file = wanted && !existsSync(wanted) ? wanted : join(dir, path, `${line}.${language}`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
    return file;
  });
  // Only vue-tsc can read a component's types.
  files.push(join(dir, 'components.d.ts'));
  writeFileSync(files.at(-1), "declare module '*.vue';");
  writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const { stdout, status } = spawnSync('npx', ['tsc', '-p', dir], { cwd: root, encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
}
