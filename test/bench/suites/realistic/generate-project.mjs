import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { benchDir } from '../../harness/start-tool.mjs';
import manifest from '../../package.json' with { type: 'json' };
import { CONFIG_FILES, writeProject } from '../workbench/generate-project.mjs';
import {
  getName,
  PRICE_STYLES,
  printComponent,
  printPriceStyles,
  SHARED_FILES,
} from './components.mjs';

export const STORIES = ['default', 'disabled', 'long'];

const PACKAGES = ['@emotion/react', '@emotion/styled', '@mui/material', 'react', 'react-dom'];
const GIT_SETTINGS = [
  'user.name=Benchmark',
  'user.email=bench@example.com',
  'commit.gpgsign=false',
];

/**
 * Writes a git repository with one commit, which both tools run unchanged. Returns:
 * - `dir`, and `baseDir` with a copy of that commit, for a tool that makes no checkout itself.
 * - `edit(padding)`, which changes a stylesheet in `dir`.
 * - `reached`, the ids of the stories that this changes, which are a twentieth of them.
 */
export function generateProject(componentCount) {
  const dependencies = Object.fromEntries(
    PACKAGES.map((name) => [name, manifest.devDependencies[name]]),
  );
  const files = {
    ...SHARED_FILES,
    '.gitignore': 'node_modules\n',
    'package.json': JSON.stringify({
      name: 'realistic',
      private: true,
      type: 'module',
      dependencies,
    }),
    ...CONFIG_FILES,
  };
  const reached = [];
  for (let index = 0; index < componentCount; index++) {
    const name = getName(index);
    const hasPrice = index % 20 === 0;
    for (const [file, text] of Object.entries(printComponent(index, hasPrice)))
      files[`src/components/${name}/${file}`] = text;
    if (hasPrice)
      reached.push(...STORIES.map((story) => `components-${name.toLowerCase()}--${story}`));
  }
  const dir = join(benchDir, '.cache', `realistic-${componentCount}`);
  const baseDir = `${dir}-base`;
  for (const each of [dir, baseDir]) writeProject(each, files);
  const settings = GIT_SETTINGS.flatMap((setting) => ['-c', setting]);
  const git = (...args) => execFileSync('git', [...settings, ...args], { cwd: dir, stdio: 'pipe' });
  git('init', '--initial-branch', 'main');
  git('add', '--all');
  git('commit', '--message', 'Add the components');
  const edit = (padding) => writeFileSync(join(dir, PRICE_STYLES), printPriceStyles(padding));
  return { dir, baseDir, edit, reached };
}
