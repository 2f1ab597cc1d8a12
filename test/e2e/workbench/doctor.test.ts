import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { createOutsideProject } from '../../support/outside-project.mjs';
import { readSections } from '../../support/without-storybook.mjs';
import { spawnCommand } from '../../support/workbench.mjs';
import { packageFiles } from './project.mjs';

const NEEDS_STORYBOOK = { peerDependencies: { storybook: '*' } };
const STORY = "export default { title: 'Lamp' }; export const Lit = () => null;";

/**
 * Runs `doctor` outside the checkout, and checks that it changes no file.
 * @param packages The manifest of each listed package.
 */
async function examine(packages, files, manifest = {}) {
  const project = createOutsideProject();
  onTestFinished(() => project.remove());
  const names = ['vite', 'react', 'react-dom'];
  const listed = [...names, ...Object.keys(packages)].map((name) => [name, '*']);
  const all = Object.assign(
    {
      'package.json': JSON.stringify({ devDependencies: Object.fromEntries(listed), ...manifest }),
      'tsconfig.json': '{}',
    },
    ...Object.entries(packages).map(([name, each]) => packageFiles(name, {}, each)),
    files,
  );
  for (const [name, text] of Object.entries(all)) project.write(name, text);
  mkdirSync(join(project.dir, 'node_modules'), { recursive: true });
  for (const name of names)
    symlinkSync(
      join(root, 'node_modules', name),
      join(project.dir, 'node_modules', name),
      'junction',
    );

  const { exited, output } = spawnCommand(['doctor'], { cwd: project.dir });
  expect(await exited, output()).toBe(0);
  const after = globSync('**', { cwd: project.dir, dot: true, followSymbolicLinks: false }).map(
    (file) => [file, readFileSync(join(project.dir, file), 'utf8')],
  );
  expect(Object.fromEntries(after)).toEqual(all);
  return readSections(output());
}

test('a package stays for an import, an addon, a command or a peer, and the rest can go', async () => {
  const { works, lost, removable, staying, steps } = await examine(
    {
      storybook: {},
      '@storybook/react-vite': NEEDS_STORYBOOK,
      '@storybook/addon-docs': NEEDS_STORYBOOK,
      '@storybook/addon-onboarding': NEEDS_STORYBOOK,
      '@storybook/addon-vitest': NEEDS_STORYBOOK,
      '@storybook/icons': {},
      '@storybook/test-runner': { bin: 'run.js', ...NEEDS_STORYBOOK },
      'figma-panel': {},
      'storybook-lint': {
        peerDependencies: { '@storybook/addon-docs': '*' },
        peerDependenciesMeta: { '@storybook/addon-docs': { optional: true } },
      },
    },
    {
      'node_modules/figma-panel/manager.js': '',
      '.storybook/main.ts': `import { StorybookConfig } from '@storybook/react-vite';
        const addons = ['@storybook/addon-docs', '@storybook/addon-onboarding', 'figma-panel'];
        export default { stories: ['../src/*.@(mdx|stories.tsx)'], addons } satisfies StorybookConfig;`,
      'vitest.config.ts': "import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';",
      'src/lamp.stories.tsx': `// import { Gone } from '@storybook/icons';
        import { Box } from './box'; ${STORY}`,
      'src/box.tsx': `import * as theming from 'storybook/theming';
        import { StoryStore, useArgs } from 'storybook/preview-api';
        export const Box = theming.styled.div(theming.themes, useArgs, StoryStore);`,
      'src/intro.mdx': `import { ColorControl, Meta } from '@storybook/addon-docs/blocks';
import { Tabs } from 'storybook/internal/components';
import { Chart } from 'storybook-charts';`,
      'site/iframe.html': '',
      'site/index.json': '{}',
      'site/bundle.js': "import '@storybook/icons';",
    },
    {
      scripts: {
        sb: 'A=1 storybook dev -p 1 && npm run storybook build',
        up: 'yarn build-storybook',
      },
    },
  );
  expect(works).toMatch(/1 story.*1 docs page/);
  expect(works).toMatch(/built in: @storybook\/addon-docs\n.*own packages: figma-panel/);
  expect(lost).toMatch(/box\.tsx imports StoryStore from storybook\/preview-api/);
  expect(lost).toMatch(/intro\.mdx imports ColorControl/);
  expect(lost).toMatch(/intro\.mdx imports storybook-charts.*not installed/);
  expect(lost).toContain('@storybook/addon-onboarding');
  expect(removable.match(/\S{2,}/g)).toEqual(
    ['addon-docs', 'addon-onboarding', 'icons', 'react-vite'].map((name) => `@storybook/${name}`),
  );
  expect(staying).toMatch(/addon-vitest: \.\/vitest\.config\.ts.*storyTests/);
  expect(staying).toMatch(/box\.tsx imports styled from storybook\/theming/);
  expect(staying).toMatch(/intro\.mdx imports storybook\/internal\/components/);
  expect(staying).toMatch(
    /needed by @storybook\/addon-vitest, @storybook\/test-runner, figma-panel/,
  );
  expect(staying).toContain('storybook-lint');
  expect(steps).toMatch(/"sb" to: A=1 previewkit dev -p 1 && npm run storybook build\n/);
  expect(steps).not.toContain('"up"');
  expect(steps).toContain('previewkit/storybook-types');
});

test('a missing type, a file that does not parse, and Jest each keep a package', async () => {
  const { lost, removable, staying, steps } = await examine(
    {
      '@storybook/addon-links': {},
      '@storybook/addon-themes': {},
      '@storybook/addon-viewport': {},
      '@storybook/react': {},
      '@storybook/test': {},
    },
    {
      'tsconfig.json': '{ "compilerOptions": { "moduleResolution": "node" } }',
      'pnpm-lock.yaml': '',
      '.storybook/main.js':
        "export default { typescript: { reactDocgen: 'react-docgen-typescript' } };",
      'lamp.stories.ts': `import { fn } from '@storybook/test';
        import { ComponentStory } from '@storybook/react';
        import type { ViewportMap } from '@storybook/addon-viewport';
        ${STORY} export const Off: ComponentStory = fn();`,
      'lamp.test.js': "const { linkTo } = require('@storybook/addon-links');",
      'typo.ts': "import { a from '@storybook/addon-themes';",
    },
  );
  expect(lost).not.toContain('ComponentStory');
  expect(staying).toMatch(/@storybook\/react: .*the type ComponentStory/);
  expect(staying).toMatch(/addon-links: \.\/lamp\.test\.js/);
  expect(staying).toMatch(/@storybook\/test: \.\/lamp\.stories\.ts/);
  expect(staying).toMatch(/addon-themes: \.\/typo\.ts/);
  expect(removable.trim()).toBe('- @storybook/addon-viewport');
  expect(steps).toMatch(/moduleResolution.*tsconfig\.json/);
  expect(steps).toContain('pnpm add -D react-docgen-typescript');
  expect(steps).not.toContain('storybookImports');
  expect(steps).toMatch(/pnpm remove @storybook\/addon-viewport\s*$/);
});
