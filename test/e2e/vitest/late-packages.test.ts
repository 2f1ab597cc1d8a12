import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { bin } from '../../support/workbench.mjs';
import { packageFiles, useProject } from '../workbench/project.mjs';

const withHook = (title, more = '') => `import { useRef } from 'react';
  ${more}
  const Box = () => <p ref={useRef()}>${title}</p>;
  export default { title: '${title}' };
  export const One = () => <Box />;`;

test("Storybook's modules that we stand in for are bundled from the start", () => {
  const { dir } = useProject({
    '.storybook/preview.js': `import { DocsContainer } from '@storybook/addon-docs/blocks';
      import { addons } from 'storybook/manager-api';
      export default { parameters: { docs: { container: DocsContainer }, used: addons } };`,
    'a.stories.jsx': withHook('A'),
  });
  // Vite bundles only what lies in node_modules.
  const installed = join(dir, 'node_modules/previewkit');
  for (const name of ['dist', 'package.json'])
    cpSync(join(root, name), join(installed, name), { recursive: true });
  const args = [join(installed, relative(root, bin)), 'test'];
  const { output, status } = spawnSync(process.execPath, args, { cwd: dir, encoding: 'utf8' });
  expect(output.join('')).not.toContain('reload');
  expect([status, output.join('')]).toEqual([0, expect.stringContaining('(1 of 1 story)')]);
});

test('after Vite has found a package late, later files do not get old scripts', async () => {
  // Vitest runs the largest file first.
  const padding = (length) => `// ${'-'.repeat(length)}`;
  const project = useProject({
    ...packageFiles('late', { 'index.js': "export { useId } from 'react';" }),
    // Vite's search for packages runs no plugin.
    'vite.config.js': `export default {
      plugins: [{ name: 'late', enforce: 'pre', transform: (code) => code.replace('/* late */', "import 'late';") }],
    };`,
    'a.stories.jsx': withHook('A', padding(300)),
    'b.stories.jsx': withHook('B', `/* late */ ${padding(200)}`),
    'c.stories.jsx': withHook('C', padding(100)),
    'd.stories.jsx': withHook('D'),
  });
  const { output } = await project.run('test', '--reporter', 'verbose');
  expect(output).toContain('optimized dependencies changed');
  expect(output).toMatch(/✓.*d\.stories\.jsx/);
});
