import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findNode22 } from '../../scripts/programs.mjs';
import { packageFiles, useProject } from '../e2e/workbench/project.mjs';
import { spawnCommand } from '../support/workbench.mjs';

test('a build reads props on a Node that caches compiled code', async () => {
  const { dir } = useProject({
    '.storybook/main.js': "export default { stories: ['../src/*.stories.tsx'] };",
    'src/tag.tsx': 'export const Tag = ({ label }: { label: string }) => <b>{label}</b>;',
    'src/tag.stories.tsx': `import { Tag } from './tag';
      export default { component: Tag };
      export const Plain = {};`,
  });
  const { exited, output } = spawnCommand(['build', '-o', 'site'], {
    cwd: dir,
    node: findNode22(),
  });
  expect(await exited, output()).toBe(0);
  const { components } = JSON.parse(
    readFileSync(join(dir, 'site/manifests/components.json'), 'utf8'),
  );
  expect(components.tag.reactDocgen?.props.label.tsType, output()).toEqual({ name: 'string' });
});

test.each([
  ['is not loaded for its plugin alone', 'dts', false],
  ['is loaded for a config that wants more of it', 'dts, { more }', true],
])('vite-plugin-dts %s', async (_name, names, isLoaded) => {
  const source = `console.log('It was loaded');
    export default () => ({ name: 'vite:dts' });
    export const more = 1;`;
  const manifest = { type: 'module', main: 'dist/index.mjs' };
  const { dir } = useProject({
    ...packageFiles('vite-plugin-dts', { 'dist/index.mjs': source }, manifest),
    'vite.config.js': `import ${names} from 'vite-plugin-dts';
      export default { plugins: [dts({ outDir: typeof more })] };`,
    'a.stories.js': 'export default {}; export const A = {};',
  });
  const { exited, output } = spawnCommand(['dev', '--smoke-test', '--port', '0'], {
    cwd: dir,
    node: findNode22(),
  });
  expect(await exited, output()).toBe(0);
  expect(output().includes('It was loaded')).toBe(isLoaded);
});
