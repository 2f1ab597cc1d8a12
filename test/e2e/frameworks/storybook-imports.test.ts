import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { root } from '../../../scripts/run.mjs';
import { createDocsProject, FRAMEWORKS } from './docs-projects.mjs';

const createTest = (framework: string, file: string) => `
  import { composeStories, setProjectAnnotations } from '${framework}';
  import { within } from 'storybook/test';
  import { expect, test } from 'vitest';
  import preview from '../.storybook/preview.js';
  import * as stories from './${file}';
  setProjectAnnotations(preview);
  test('runs', async () => {
    await composeStories(stories).First.run();
    const shadow = document.querySelector('my-chip')?.shadowRoot;
    expect(shadow?.textContent ?? within(document.body).getByRole('button').textContent).toBe('One 0');
  });`;

const SVELTE_STORIES = `<script module>
  import { defineMeta } from '@storybook/addon-svelte-csf';
  import Chip from './Chip.svelte';
  const { Story } = defineMeta({ component: Chip });
</script>
<Story name="First" args={{ label: 'One' }} />`;

// Web components and HTML need nothing that Vue does not.
test.each(['vue', 'svelte', 'preact'])(
  "a %s project's own tests run stories that import Storybook, without it and without React",
  async (name) => {
    const { name: framework, packages, files } = FRAMEWORKS[name];
    const project = createDocsProject({
      ...FRAMEWORKS[name],
      packages: [...packages, 'vitest', 'happy-dom', ...Object.keys(manifest.dependencies)],
      files: {
        'vite.config.js': 'export default {};',
        ...files,
        'vitest.config.js': `import { storybookImports } from 'previewkit/vite';
          import config from './vite.config.js';
          export default {
            plugins: [config.plugins, storybookImports()],
            resolve: { conditions: ['browser'] },
            test: { environment: 'happy-dom' },
          };`,
        '.storybook/preview.js': `import { DocsPage } from '@storybook/addon-docs/blocks';
          export default { parameters: { docs: { page: DocsPage } } };`,
        'src/chip.test.js': createTest(framework, 'Chip.stories.js'),
        ...(name === 'svelte' && {
          'src/Tags.stories.svelte': SVELTE_STORIES,
          'src/tags.test.js': createTest(framework, 'Tags.stories.svelte'),
        }),
      },
    });
    onTestFinished(() => project.remove());
    // A copy, since Vitest treats a linked package as a part of the project.
    for (const each of ['package.json', 'dist']) {
      const to = join(project.dir, 'node_modules/previewkit', each);
      cpSync(join(root, each), to, { recursive: true, filter: (path) => !path.endsWith('.d.ts') });
    }
    const args = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json'];
    const report = JSON.parse(await project.exec(process.execPath, args));
    expect(report.numPassedTests).toBe(name === 'svelte' ? 2 : 1);
  },
);
